using System.Text.Json.Nodes;
using Cascade.Core.Inputs;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Core.Inputs;

public sealed class NetworkInputTests
{
    private static readonly string LiveOverLime = Yaml.Scene("effect: solid, color: lime", "effect: live, input: desk");

    private readonly TestLog log = new();
    private Notices? notices;
    private readonly int port = Ports.Free();

    [Fact]
    public void Nothing_listens_until_the_show_plays_and_the_port_is_free_afterwards()
    {
        using var desk = new Peer();
        using (Show show = Yaml.Load(Yaml.Strip(1), Desk("sacn"), LiveOverLime))
        {
            Assert.Equal([0, 255, 0], show.ValuesAt(0));
            new Peer(port).Dispose();
            Start(show);
            SendUntilShown(desk, Packets.Sacn(1, 0, [1, 2, 3]), show, [1, 2, 3]);
            desk.Send(port, [1, 2, 3]);
            SendUntilShown(desk, Packets.Sacn(1, 1, [1, 2, 3], options: Packets.Terminated), show, [0, 255, 0]);
            Assert.Equal((false, 1), (StatusOf(show).Signal, StatusOf(show).Malformed));
        }
        new Peer(port).Dispose();
    }

    [Fact]
    public void An_edit_keeps_the_port_and_the_picture_even_with_more_pixels()
    {
        using var desk = new Peer();
        using Show before = Start(Yaml.Load(Yaml.Strip(1), Desk("ddp"), LiveOverLime));
        SendUntilShown(desk, Packets.Ddp(0, [1, 2, 3]), before, [1, 2, 3]);
        using Show after = Start(Yaml.Load(Yaml.Strip(2), Desk("ddp"), LiveOverLime));
        before.Dispose();
        Assert.Equal([1, 2, 3, 0, 0, 0], after.ValuesAt(0));
        SendUntilShown(desk, Packets.Ddp(3, [4, 5, 6]), after, [1, 2, 3, 4, 5, 6]);
        Assert.Empty(notices!.Current);
    }

    [Fact]
    public void A_port_that_is_taken_is_a_notice_until_it_is_free()
    {
        using Peer desk = new(), squatter = new(port);
        using Show show = Start(Yaml.Load(Yaml.Strip(1), Desk("ddp"), LiveOverLime));
        Eventually.True(() => notices!.Current is [var only] && only.Problem.Contains("another program has this port"));
        squatter.Dispose();
        SendUntilShown(desk, Packets.Ddp(0, [1, 2, 3]), show, [1, 2, 3]);
        Assert.Empty(notices!.Current);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ArtPoll_is_answered_for_each_universe_of_a_shared_port_unless_simulated(bool simulated)
    {
        Tools.Need(OperatingSystem.IsLinux(), "all of 127.0.0.0/8");
        using var desk = new Peer(6454, $"127.64.{port >> 8}.{port & 255}");
        using Show show = Start(Yaml.Load(Yaml.Strip(1), Desk("artnet, universe: 0x123"),
            $"  booth: {{protocol: artnet, listen: '127.0.0.1:{port}', universe: 5}}",
            Yaml.Scene("effect: live, input: booth", "effect: live, input: desk")), simulated);
        SendUntilShown(desk, Packets.ArtDmx(5, [1, 2, 3]), show, [1, 2, 3]);
        desk.Send(port, Packets.ArtPoll());
        SendUntilShown(desk, Packets.ArtDmx(0x123, [4, 5, 6]), show, [4, 5, 6]);
        if (!simulated)
        {
            Assert.Equal(["127.0.0.1 6454 291 Cascade 0x01", "127.0.0.1 6454 5 Cascade 0x02"], Tshark.Dissect(6454, desk.Receive(2),
                [.. "ip_address port_nr swout_1_universe short_name bind_index".Split(' ').Select(field => $"artnet.poll_reply.{field}")]));
        }
        Assert.False(desk.HasPacket);
    }

    [Fact]
    public void Ddp_queries_are_answered_as_xlights_reads_them()
    {
        using var desk = new Peer();
        using Show show = Start(Yaml.Load(Yaml.Strip(171), Desk("ddp, first-channel: 31"), LiveOverLime));
        SendUntilShown(desk, Packets.Ddp(30, [1]), show, [1, .. new byte[512]]);
        desk.Send(port, Packets.DdpQuery(251));
        desk.Send(port, Packets.DdpQuery(250));
        byte[][] replies = desk.Receive(2);
        Assert.Equal([[0x45, 0, 0, 251, 0, 0, 0, 0], [0x45, 0, 0, 250, 0, 0, 0, 0]], replies.Select(reply => reply[..8]));
        Assert.All(replies, reply => Assert.Equal(reply.Length - 10, (reply[8] << 8) + reply[9]));
        JsonNode status = JsonNode.Parse(replies[0].AsSpan(10))!["status"]!;
        Assert.Equal(("Cascade", "Cascade"), ((string?)status["man"], (string?)status["mod"]));
        Assert.Matches(@"^\d+\.\d+\.\d+$", (string?)status["ver"]);
        Assert.Equal(
            """{"ip":"127.0.0.1","ports":[{"port":0,"ts":0,"l":171,"ss":30}]}""",
            JsonNode.Parse(replies[1].AsSpan(10))!["config"]!.ToJsonString());
    }

    [Fact]
    public void The_status_says_when_nothing_uses_an_input_nothing_arrives_or_its_scene_does_not_play()
    {
        using (Show unused = Start(Yaml.Load(Yaml.Strip(1), Desk("ddp"), Yaml.Solid("red"))))
            Assert.StartsWith("nothing uses it", StatusOf(unused).Reason);

        var clock = new TestClock();
        using var desk = new Peer();
        using Show show = Yaml.Load(Yaml.Strip(1), Desk("ddp"), LiveOverLime);
        show.Extensions.Find<NetworkInputs>()!.Start(log.Context(clock));
        Assert.StartsWith($"nothing to show has arrived on 127.0.0.1:{port}", StatusOf(show).Reason);
        SendUntilShown(desk, Packets.Ddp(0, [1, 2, 3]), show, [1, 2, 3]);
        Assert.Null(StatusOf(show).Reason);
        clock.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal("no scene that shows it is playing", StatusOf(show).Reason);
    }

    [Theory]
    [InlineData("sacn")]
    [InlineData("artnet")]
    public void A_run_does_not_hear_itself(string protocol)
    {
        using var devices = new HardwareDriverFactory(new FakeHardware());
        Show show = Yaml.Load(
            $"outputs: {{out: {{protocol: {protocol}, host: '127.0.0.1:{port}', pixels: 1}}}}", Desk(protocol), LiveOverLime);
        using var player = new Player(show, devices, log, TimeProvider.System);
        player.Start();
        Eventually.True(() => StatusOf(show).Dropped.ContainsKey("own"));
        Assert.False(StatusOf(show).Signal);
    }

    [Theory]
    [InlineData("inputs: {desk: {protocol: ddp, listen: 4048}}", "'4048' is not a host")]
    [InlineData("inputs: {desk: {protocol: ddp, listen: porch.local}}", "write an address of this machine")]
    [InlineData("inputs: {desk: {protocol: sacn, listen: 239.255.0.1}}", "write 0.0.0.0")]
    [InlineData("inputs: {desk: {protocol: sacn, universe: 0}}", "from 1 to 63999")]
    [InlineData("inputs: {desk: {protocol: sacn, universe: 63999}}", "would end in universe 64000")]
    [InlineData("inputs: {desk: {protocol: ddp, from: 10.1}}", "is not an address")]
    [InlineData("inputs: {desk: {protocol: ddp, timeout: 0s}}", "write a time such as")]
    [InlineData("inputs: {desk: {protocol: ddp}, b: {protocol: sacn, listen: '127.0.0.1:4048'}}", "port 4048 is already used by 'desk'")]
    [InlineData("inputs: {desc: {protocol: ddp}}", "unknown input 'desk'")]
    [InlineData("", "the show has no inputs")]
    public void An_error_is_told_once_with_what_to_write(string inputs, string message) =>
        Assert.Contains(message, Assert.Single(Yaml.Errors(Yaml.Strip(171), inputs, LiveOverLime).Split('\n')));

    private static InputStatus StatusOf(Show show) => show.Extensions.Find<NetworkInputs>()!.All.First().Status;

    private string Desk(string protocol) => $"inputs:\n  desk: {{protocol: {protocol}, listen: '127.0.0.1:{port}', timeout: 1h}}";

    private Show Start(Show show, bool simulated = false)
    {
        PlaybackContext context = log.Context(simulated: simulated);
        notices = context.Notices;
        show.Extensions.Find<NetworkInputs>()!.Start(context);
        return show;
    }

    private void SendUntilShown(Peer desk, byte[] packet, Show show, byte[] values) => Eventually.True(() =>
    {
        desk.Send(port, packet);
        return show.ValuesAt(0).SequenceEqual(values);
    });
}
