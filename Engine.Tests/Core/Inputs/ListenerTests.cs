using System.Net;
using Cascade.Core.Inputs;
using Cascade.Core.Playback;
using Cascade.Core.Protocols;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Core.Inputs;

public class ListenerTests
{
    [Theory]
    [InlineData("sacn")]
    [InlineData("artnet")]
    [InlineData("ddp")]
    public void A_flood_allocates_nothing_on_the_thread_that_listens(string protocol)
    {
        Tools.Need(OperatingSystem.IsLinux(), "all of 127.0.0.0/8");
        int port = Ports.Free();
        var settings = new InputSettings(protocol, new(IPAddress.Loopback, port), new(1, 510, 99), 0, TimeSpan.FromHours(1), AllowedSenders.All);
        InputReceiver receiver = settings.NewReceiver();
        receiver.Widen(3000);
        var meter = new Meter(settings);
        using var desk = new Peer(ArtNetPacket.Port, $"127.65.{port >> 8}.{port & 255}");
        using var listener = new UdpListener(settings.Listen, mute: false, new TestLog().Context().Notices);
        listener.Add(receiver);
        listener.Add(meter);

        long AllocatedAfter(int packets)
        {
            for (long goal = meter.Packets + packets, i = 0; meter.Packets < goal; i++)
            {
                Assert.True(i < 1_000_000, "The listener hears nothing.");
                byte[] levels = Packets.Ramp(510);
                int universe = (int)(i % 9);
                foreach (byte[] packet in (byte[][])[
                    Packets.Sacn(universe, (int)i, levels, cid: (byte)i), Packets.SacnSync(universe), Packets.ArtDmx(universe, levels),
                    Packets.ArtSync(), Packets.ArtPoll(), Packets.Ddp((int)i * 510, levels), levels])
                {
                    desk.Send(port, packet);
                }
            }
            return meter.Allocated;
        }

        Assert.Equal(AllocatedAfter(1000), AllocatedAfter(10_000));
        Assert.True(receiver.Malformed > 0 && receiver.HasSignal(MonotonicClock.Now));
    }

    /// <summary>Takes its readings on the listener's own thread.</summary>
    private sealed class Meter(InputSettings settings) : InputReceiver(settings)
    {
        public long Allocated { get; private set; }

        protected override PacketKind Interpret(ReadOnlySpan<byte> bytes, UInt128 sender, TimeSpan now)
        {
            Allocated = GC.GetAllocatedBytesForCurrentThread();
            return PacketKind.Other;
        }

        protected override void Resize()
        {
        }

        protected override bool IsHeard(TimeSpan now) => false;

        protected override void Read(Span<byte> levels, TimeSpan now)
        {
        }
    }
}
