using System.Net;
using System.Net.Sockets;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Outputs.Network;

public sealed class NetworkOutputTests : IDisposable
{
    private readonly Peer receiver = new();
    private readonly HardwareDriverFactory devices = new(new FakeHardware());

    public void Dispose()
    {
        receiver.Dispose();
        devices.Dispose();
    }

    [Fact]
    public void Ddp_begins_packets_with_whole_pixels_and_keeps_the_push_for_the_latch()
    {
        using IOutputDriver driver = Open($"ddp, host: {receiver.Host}, pixels: 361, order: rgbw, first-channel: 5");
        byte[] levels = Packets.Ramp(1444);
        driver.Send(levels);
        Assert.Equal([0x40, 1, 0x1B, 1, 0, 0, 0, 4, 0x05, 0xA0, .. levels[..1440]], receiver.Receive());
        Assert.False(receiver.HasPacket);
        driver.Latch();
        Assert.Equal([0x41, 2, 0x1B, 1, 0, 0, 0x05, 0xA4, 0, 4, .. levels[1440..]], receiver.Receive());
    }

    [Fact]
    public void Artnet_pads_to_even_and_tshark_reads_it()
    {
        using IOutputDriver driver = Open($"artnet, host: {receiver.Host}, pixels: 171, universe: 255, channels-per-universe: 512");
        byte[] levels = Packets.Ramp(513);
        Show(driver, levels);
        byte[][] packets = receiver.Receive(3);
        Assert.Equal([Packets.ArtDmx(255, levels[..512], 1), Packets.ArtDmx(256, [levels[512], 0], 1), Packets.ArtSync()], packets);
        Assert.Equal(["0x5000 255 512", "0x5000 256 2", "0x5200"],
            Tshark.Dissect(6454, packets, "artnet.header.opcode", "artnet.output.universe", "artnet.output.length"));
    }

    [Fact]
    public void Sacn_syncs_terminates_three_times_and_tshark_reads_it()
    {
        byte[] levels = Packets.Ramp(513);
        using (IOutputDriver driver = Open($"sacn, host: {receiver.Host}, pixels: 171, universe: 300, priority: 120"))
            Show(driver, levels);
        byte[][] packets = receiver.Receive(9);
        Assert.Equal(levels.Concat(new byte[3]), packets[..2].SelectMany(packet => packet[126..]));
        Assert.Equal([.. Packets.SacnSync(300)[..22], .. packets[0][22..38], 0x70, 0x0B, 0, 0, 0, 1, 1, 1, 44, 0, 0], packets[2]);
        Assert.Equal(
            ["300 120 1 0 511", "301 120 1 0 7", "",
                .. Enumerable.Range(2, 3).SelectMany(n => (string[])[$"300 120 {n} 1 511", $"301 120 {n} 1 7"])],
            Tshark.Dissect(
                5568, packets, "acn.dmx.universe", "acn.dmx.priority", "acn.dmx.seq_number", "acn.dmx.option_s", "acn.dmx.count"));
    }

    [Fact]
    public void Sacn_keeps_its_cid_and_can_do_without_sync()
    {
        for (int start = 0; start < 2; start++)
        {
            using IOutputDriver driver = Open($"sacn, host: {receiver.Host}, pixels: 1, sync: off");
            Show(driver, [1, 2, 3]);
        }
        byte[][] packets = receiver.Receive(8);
        Assert.Equal(Packets.Sacn(1, 1, [1, 2, 3, 0, 0, 0])[108..], packets[0][108..]);
        Assert.NotEqual(Guid.Empty, Assert.Single(packets.Select(packet => new Guid(packet[22..38])).Distinct()));
        Assert.False(receiver.HasPacket);
    }

    [Fact]
    public void A_receiver_that_refuses_is_one_steady_problem_and_gets_the_first_frame_after_its_return()
    {
        int port = Ports.Free();
        using IOutputDriver driver = Open($"ddp, host: 'localhost:{port}', pixels: 1");
        Eventually.True(() => Show(driver, [1, 1, 1]) is not null);
        for (int i = 0; i < 10; i++)
        {
            driver.Refresh();
            Assert.StartsWith($"nothing listens at localhost:{port}", Show(driver, [1, 1, 1]));
        }
        using var back = new Peer(port);
        Show(driver, [2, 2, 2]);
        Assert.Equal([2, 2, 2], back.Receive()[10..]);
        Eventually.True(() => Show(driver, [2, 2, 2]) is null);
    }

    [Fact]
    public void A_show_starts_although_its_only_receiver_is_not_up()
    {
        using var folder = new Folder();
        Assert.Equal(0, Cli.Run("run", folder.WriteShow(Rig($"ddp, host: '127.0.0.1:{Ports.Free()}', pixels: 999"), Yaml.Solid("red")),
            "--for", "50ms").Status);
    }

    [Fact]
    public void A_show_whose_only_server_refuses_the_connection_cannot_start()
    {
        using var folder = new Folder();
        using var deaf = new Socket(SocketType.Stream, ProtocolType.Tcp);
        deaf.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        string rig = Rig($"opc, host: '127.0.0.1:{((IPEndPoint)deaf.LocalEndPoint!).Port}', pixels: 1");
        Cli result = Cli.Run("run", folder.WriteShow(rig, Yaml.Solid("red")), "--for", "1m");
        Assert.Equal(3, result.Status);
        Assert.Contains("no output could be started", result.Error);
    }

    [Fact]
    public void Opc_connects_when_its_server_is_up_and_skips_whole_frames_while_that_stalls()
    {
        using var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { ReceiveBufferSize = 4096 };
        server.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        using IOutputDriver driver = Open($"opc, host: '{server.LocalEndPoint}', pixels: 10000, opc-channel: 3");
        byte[] levels = Packets.Ramp(30_000), message = new byte[30_004];
        Eventually.True(() => Show(driver, levels)?.StartsWith("nothing listens", StringComparison.Ordinal) == true);
        server.Listen();
        Eventually.True(() =>
        {
            driver.Refresh();
            return Show(driver, levels) is null;
        });

        // 30 MB, which no buffer would hold.
        for (int i = 0; i < 1000; i++)
            Show(driver, levels);
        using var stream = new NetworkStream(server.Accept(), ownsSocket: true);
        for (int i = 0; i < 10; i++)
        {
            Task reading = stream.ReadExactlyAsync(message, TestContext.Current.CancellationToken).AsTask();
            Eventually.True(() => Show(driver, levels) is null && reading.IsCompletedSuccessfully);
            Assert.Equal([3, 0, 0x75, 0x30, .. levels], message);
        }
    }

    [Theory]
    [InlineData("ddp")]
    [InlineData("sacn")]
    [InlineData("artnet")]
    public void A_frame_allocates_nothing(string protocol)
    {
        using IOutputDriver driver = Open($"{protocol}, host: {receiver.Host}, pixels: 1000");
        byte[] levels = new byte[3000];
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            Show(driver, levels);
            driver.Refresh();
        }));
    }

    [Fact]
    public void An_opc_frame_allocates_nothing()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        using IOutputDriver driver = Open($"opc, host: '{server.LocalEndpoint}', pixels: 10");
        byte[] levels = new byte[30];
        Eventually.True(() =>
        {
            driver.Refresh();
            return driver.IsConnected;
        });
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            Show(driver, levels);
            driver.Refresh();
        }));
        Assert.Null(driver.Problem);
    }

    [Fact]
    public void Doctor_sends_no_levels_and_finds_an_opc_server_that_is_down()
    {
        using var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        server.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        using Show show = Yaml.Load(Rig($"opc, host: '{server.LocalEndPoint}', pixels: 1"),
            $"  desk: {{protocol: sacn, host: {receiver.Host}, pixels: 1}}");
        DoctorFinding finding = Assert.Single(new FakeHardware().Examine(show));
        Assert.Equal(("out", "network"), (finding.Output, finding.Kind));
        Assert.StartsWith($"nothing listens at {server.LocalEndPoint}", finding.Message);
        server.Listen();
        Assert.Empty(new FakeHardware().Examine(show));
        Assert.False(receiver.HasPacket);
    }

    [Theory]
    [InlineData("ddp, first-channel: 9")]
    [InlineData("sacn")]
    [InlineData("artnet, channels-per-universe: 99")]
    [InlineData("opc")]
    public void Simulated_lights_show_the_frame_and_nothing_is_sent(string protocol)
    {
        using Show show = Yaml.Load(Rig($"{protocol}, host: {receiver.Host}, pixels: 999"));
        using var simulation = new Simulation();
        using IOutputDriver driver = simulation.Open(show.Rig.Outputs[0]);
        byte[] shown = new byte[2997];
        Show(driver, Packets.Ramp(2997));
        simulation.LightsOf(show.Rig.Outputs[0])!.Read(shown);
        Assert.Equal(Packets.Ramp(2997), shown);
        Assert.False(receiver.HasPacket);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", gamma: 1", false)]
    public void Check_advises_on_gamma_until_one_is_stated(string gamma, bool advises)
    {
        using var folder = new Folder();
        Cli result = Cli.Run("check", folder.WriteShow(Rig($"ddp, host: 127.0.0.1, pixels: 1{gamma}"), Yaml.Solid("red")));
        Assert.Equal((0, "", advises), (result.Status, result.Error, result.Out.Contains("2.2")));
    }

    [Fact]
    public void Max_fps_is_the_links_highest_rate()
    {
        using Show show = Yaml.Load(Rig("artnet, host: 127.0.0.1, pixels: 1, max-fps: 44"));
        Assert.Equal(44, show.Rig.Outputs[0].Link.MaxRate);
    }

    [Fact]
    public void Protocol_none_plays_and_is_simulated()
    {
        using Show show = Yaml.Load(Rig("none"), "fixtures: {a: {output: out, strip: {pixels: 1}, address: 2, order: w}}");
        using var simulation = new Simulation();
        using IOutputDriver real = devices.Open(show.Rig.Outputs[0]), simulated = simulation.Open(show.Rig.Outputs[0]);
        Assert.All([real, simulated], driver => Assert.Null(Show(driver, [0, 7])));
        byte[] shown = new byte[2];
        simulation.LightsOf(show.Rig.Outputs[0])!.Read(shown);
        Assert.Equal([0, 7], shown);
    }

    [Theory]
    [InlineData("sacn, host: localhost, pixels: 171}\n  b: {protocol: sacn, host: 127.0.0.1, universe: 2, pixels: 1", "write universe: 3")]
    [InlineData("artnet, host: 127.0.0.1, universe: 32767, pixels: 171", "would end in universe 32768")]
    [InlineData("opc, host: 127.0.0.1, pixels: 21846", "holds 21845")]
    [InlineData("sacn, host: 127.0.0.1, interface: eth0, pixels: 1", "only multicast needs an interface")]
    [InlineData("ddp, host: 'http://127.0.0.1/', pixels: 1", "is not a host")]
    [InlineData("ddp, host: 127.0.0.256, pixels: 1", "is not a host")]
    [InlineData("ddp, host: '127.0.0.1:65536', pixels: 1", "is not a port")]
    public void An_error_says_what_to_write(string output, string message) => Assert.Contains(message, Yaml.Errors(Rig(output)));

    [Theory]
    [InlineData("' Porch.Local '", "porch.local:4048")]
    [InlineData("127.000.000.010:99", "127.0.0.10:99")]
    [InlineData("'::1'", "[::1]:4048")]
    [InlineData("'[0::1]:7'", "[::1]:7")]
    public void A_host_is_taken_as_people_type_it(string written, string meant)
    {
        using Show show = Yaml.Load(Rig($"ddp, host: {written}, pixels: 1"));
        Assert.Equal(meant, ((Cascade.Outputs.Network.NetworkLink)show.Rig.Outputs[0].Link).Host.ToString());
    }

    [Fact]
    public void A_mutated_host_is_taken_or_refused() => Fuzz.Text(["127.0.0.1:4048", "[::1]:7", "porch.local"], text =>
        HostAndPort.Parser(1).Parse(new Cascade.Core.Reading.YamlScalar(new("", "", new()), default, text, 0)));

    private static string Rig(string output) => $"outputs:\n  out: {{protocol: {output}}}";

    private static string? Show(IOutputDriver driver, byte[] levels)
    {
        driver.Send(levels);
        driver.Latch();
        return driver.Problem;
    }

    private IOutputDriver Open(string output)
    {
        using Show show = Yaml.Load(Rig(output));
        return devices.Open(show.Rig.Outputs[0]);
    }
}
