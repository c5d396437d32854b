using System.Net;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Outputs.Network;

public sealed class PacketSenderTests : IDisposable
{
    private readonly Peer receiver = new();
    private readonly HardwareDriverFactory devices = new(new FakeHardware());
    private IOutputDriver[] drivers = [];

    public void Dispose()
    {
        Array.ForEach(drivers, driver => driver.Dispose());
        receiver.Dispose();
        devices.Dispose();
    }

    [Fact]
    public void A_released_output_sends_one_dark_frame_ends_its_universe_and_comes_back()
    {
        Open(Output("a", "sacn, sync: off, when-dark: release"));
        Round(lit: true);
        for (int i = 0; i < 5; i++)
            Round(lit: false);
        Assert.True(drivers[0].IsReleased);
        Round(lit: true);
        Assert.Equal(
            [(0, 9), (0, 0), (Packets.Terminated, 0), (Packets.Terminated, 0), (Packets.Terminated, 0), (0, 9)],
            receiver.Receive(6).Select(packet => ((int)packet[112], (int)packet[126])));
    }

    [Theory]
    [InlineData("black", 3)]
    [InlineData("release", 1)]
    public void Only_black_goes_on_sending(string whenDark, int packets)
    {
        Open(Output("a", $"ddp, when-dark: {whenDark}"));
        for (int i = 0; i < 3; i++)
            Round(lit: false);
        Assert.All(receiver.Receive(packets), packet => Assert.Equal([0, 0, 0], packet[10..]));
        Assert.False(receiver.HasPacket);
    }

    [Fact]
    public void Fixed_channels_stay_through_a_blackout_but_not_the_end()
    {
        Open(Output("a", "ddp"), "fixtures: {par: {output: a, strip: {pixels: 1}, fixed: {1: 255}}}");
        Round(lit: false);
        drivers[0].Dispose();
        drivers = [];
        Assert.Equal([[255, 0, 0, 0], [0, 0, 0, 0]], receiver.Receive(2).Select(packet => packet[10..]));
    }

    [Fact]
    public void One_ddp_host_gets_one_push_a_frame_and_one_count()
    {
        Open(Output("a", "ddp"), Output("b", "ddp, first-channel: 4"));
        Round(lit: true);
        Round(lit: true);
        Assert.Equal([[0x40, 1], [0x41, 2], [0x40, 3], [0x41, 4]], receiver.Receive(4).Select(packet => packet[..2]));
    }

    [Fact]
    public void One_artnet_host_gets_one_sync_a_frame()
    {
        Open(Output("a", "artnet"), Output("b", "artnet, universe: 1"));
        Round(lit: true);
        Assert.Equal([0x50, 0x50, 0x52], receiver.Receive(3).Select(packet => (int)packet[9]));
        Assert.False(receiver.HasPacket);
    }

    [Fact]
    public void Outputs_share_a_source_port_and_only_their_universes_are_their_own()
    {
        int port = Ports.Free();
        Open(Output("a", $"artnet, source-port: {port}"), Output("b", $"artnet, universe: 1, source-port: {port}"));
        Round(lit: true);
        Assert.Equal([port, port], [receiver.ReceiveFrom().Sender.Port, receiver.ReceiveFrom().Sender.Port]);
        var source = UdpAddress.Of(new IPEndPoint(IPAddress.Loopback, port));
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(i => devices.OwnSenders.HaveSent(Packets.ArtDmx(i, [1]), source)));
    }

    [Fact]
    public void Another_run_with_the_same_cid_is_not_this_one()
    {
        Open(Output("a", "sacn"));
        Round(lit: true);
        var (packet, sender) = receiver.ReceiveFrom();
        Assert.True(devices.OwnSenders.HaveSent(packet, UdpAddress.Of(sender)));
        Assert.False(devices.OwnSenders.HaveSent(packet, UdpAddress.Of(sender) with { Port = 1 }));
    }

    [Fact]
    public void Universe_discovery_is_laid_out_as_in_the_standard()
    {
        // E1.31-2018, table 4-3.
        byte[][] pages = SacnPacket.DiscoveryPages(Guid.Empty, "A", 100, 514);
        Assert.Equal([120 + 1024, 124], pages.Select(page => page.Length));
        Assert.Equal(
            [.. Packets.SacnSync(1)[..16], 0x70, 108, 0, 0, 0, 8, .. new byte[16], 0x70, 86, 0, 0, 0, 2, 65, .. new byte[67],
                0x70, 12, 0, 0, 0, 1, 1, 1, 2, 100, 2, 101],
            pages[1]);
    }

    private string Output(string name, string protocol) => $"  {name}: {{host: {receiver.Host}, pixels: 1, protocol: {protocol}}}";

    private void Open(params string[] lines)
    {
        using Show show = Yaml.Load(["outputs:", .. lines]);
        drivers = [.. show.Rig.Outputs.Select(devices.Open)];
    }

    private void Round(bool lit)
    {
        foreach (IOutputDriver driver in drivers)
        {
            if (lit)
                driver.Send([9, 9, 9]);
            else
                driver.SendDark();
        }
        Array.ForEach(drivers, driver => driver.Latch());
    }
}
