using System.Net;
using System.Net.Sockets;
using Cascade.Core.Inputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Protocols;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Core.Inputs;

public sealed class UdpListenerTests
{
    private readonly int port = Ports.Free();
    private readonly PlaybackContext context = new TestLog().Context();

    [Theory]
    [InlineData("sacn")]
    [InlineData("artnet")]
    [InlineData("ddp")]
    [InlineData("multisync")]
    public void A_flood_allocates_nothing_on_the_thread_that_listens(string protocol)
    {
        Tools.Need(OperatingSystem.IsLinux(), "all of 127.0.0.0/8");
        InputSettings settings = ReceiverHarness.SettingsOf($"{protocol}, listen: '127.0.0.1:{port}'");
        InputReceiver receiver = settings.NewReceiver();
        receiver.Widen(3000);
        var meter = new AllocationMeter(settings);
        using var desk = new Peer(ArtNetPacket.Port, $"127.65.{port >> 8}.{port & 255}");
        // The clock stands still, so that the minute's rejoining of groups is not counted.
        using var input = new InputPort(settings.Listen, new TestLog().Context(new TestClock()));
        input.Add(receiver);
        input.Add(meter);

        long AllocatedAfter(int packets)
        {
            for (long goal = meter.Packets + packets, i = 0; meter.Packets < goal; i++)
            {
                Assert.InRange(i, 0, 1_000_000);
                byte[] levels = Packets.Ramp(510);
                int universe = (int)(i % 9);
                foreach (byte[] packet in (byte[][])[
                    Packets.Sacn(universe, (int)i, levels, cid: (byte)i), Packets.SacnSync(universe), Packets.ArtDmx(universe, levels),
                    Packets.ArtSync(), Packets.ArtPoll(), Packets.Ddp((int)(i % 9) * 510, levels), Packets.DdpQuery(251),
                    Packets.MultiSync(Packets.Sync, "a.fseq", seconds: i), levels])
                {
                    desk.Send(port, packet);
                }
            }
            return meter.Allocated;
        }

        Assert.Equal(AllocatedAfter(1000), AllocatedAfter(10_000));
        Assert.NotEqual(0, receiver.StatusAt(default).Malformed);
    }

    [Fact]
    public void A_port_is_shared_with_a_program_that_asks_for_that()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux's SO_REUSEADDR");
        using var other = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        other.SetRawSocketOption(1, 2, BitConverter.GetBytes(1));
        other.Bind(new IPEndPoint(IPAddress.Loopback, port));
        using var input = new InputPort(new(IPAddress.Loopback, port), context);
        Eventually.True(() => input.Listener.IsShared);
        Assert.Empty(context.Notices.Current);
        other.Close();
        Eventually.True(() => !input.Listener.IsShared);
    }

    /// <summary>Takes its readings on the listener's own thread.</summary>
    private sealed class AllocationMeter(InputSettings settings) : InputReceiver(settings)
    {
        public long Allocated { get; private set; }

        public long Packets { get; private set; }

        protected override InterpretedPacket Interpret(in Datagram datagram)
        {
            Allocated = GC.GetAllocatedBytesForCurrentThread();
            Packets++;
            return new(PacketOutcome.NoLevels);
        }

        protected override bool IsHeard(TimeSpan now) => false;

        protected override (string? Name, string? Sends) Describe(SenderRecord sender) => default;
    }
}
