using Cascade.Tests.Interop;
using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Importing;

public sealed class XLightsChannelTests : IDisposable
{
    private readonly XLightsFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("700", 700), InlineData("", 1), InlineData("!Roof: left:4", 104), InlineData("&gt;later:3", 509)]
    [InlineData("@later:31", 531)]
    [InlineData("&lt;later:1", 507), InlineData("#8:2", 172), InlineData("#127.0.0.8:7:2", 192), InlineData("4:5", 195)]
    public void A_start_channel_can_be_written_in_every_form(string start, int expected) => Assert.StartsWith($"a {expected} 1,",
        folder.Import(Line("a", start, 1) + Line("later", "501", 2),
            Ddp("Yard", 100) + Ddp("Roof: left", 50, host: 2) + Universe(7, 20, more: "NumUniverses='2'")
                + Universe(7, 9, "127.0.0.8")).Models);

    [Theory]
    [InlineData("RGB Nodes", 10, 30), InlineData("WRGB Nodes", 10, 40), InlineData("RGBWW Nodes", 10, 50)]
    [InlineData("Node Single Color", 10, 10)]
    [InlineData("Single Color Custom", 2, 2), InlineData("Strobes", 2, 2), InlineData("3 Channel RGB", 2, 6)]
    [InlineData("4 Channel WRGB", 2, 8)]
    [InlineData("Superstring' SuperStringColour0='#FF0000' SuperStringColour1='#00ff00", 2, 4)]
    public void The_string_type_sets_the_nodes_and_their_channels(string type, int nodes, int channels) => Assert.Equal(
        $"a 1 {nodes}, next {channels + 1} 1",
            folder.Import(Line("a", "1", 5, $"StringType='{type}'", 2) + Line("next", ">a:1", 1)).Models);

    [Theory]
    [InlineData("Arches", 10, 10), InlineData("Candy Canes", 2, 2), InlineData("Window Frame", 1, 1), InlineData("Tree 180", 2, 2)]
    [InlineData("Image", 1, 1), InlineData("Channel Block", 2, 2), InlineData("DmxFloodlight", 2, 2)]
    public void A_single_colour_model_has_the_nodes_of_its_kind(string kind, int nodes, int channels) =>
        Assert.Equal($"a 1 {nodes}, next {channels + 1} 1", folder.Import(
            $"<model name='a' DisplayAs='{kind}' StringType='Single Color Red' parm1='2' parm2='5' parm3='1'/>"
                + Line("next", ">a:1", 1)).Models);

    [Fact]
    public void A_long_chain_that_points_forwards_is_resolved() => Assert.StartsWith("m0 5998 1, m1 5995 1",
        folder.Import(string.Concat(Enumerable.Range(0, 2000).Select(i => Line($"m{i}", i == 1999 ? "1" : $">m{i + 1}:1", 1)))).Models);

    [Fact]
    public void A_start_that_leads_nowhere_is_1_and_yields_to_a_model_that_is_there()
    {
        folder.Import(Line("lost", "!No Controller:1", 9) + Line("a", ">b:1", 1) + Line("b", ">a:1", 1) + Line("real", "1", 2));
        Assert.Equal("real 1 2", folder.Models);
        Assert.Contains("'lost': its start channel, '!No Controller:1', names nothing", folder.Notes);
        Assert.Contains("'b': its start channel, '>a:1', names nothing or leads in a circle", folder.Notes);
    }

    [Fact]
    public void Models_that_are_left_out_say_why_and_others_still_chain_from_them()
    {
        folder.Import(Line("off", "1", 2, "Active='0'") + Line("shadow", ">off:1", 2, "ShadowModelFor='a'") + Line("a", ">shadow:1", 3)
            + Line("twin", "@a:1", 2) + "<model name='odd' DisplayAs='Label'/>" + Line("far", "99999999", 1));
        Assert.Equal("a 13 3", folder.Models);
        Assert.Equal(
        [
            "off: it is inactive in xLights", "shadow: it is a shadow of 'a'",
            "twin: it shares channels with 'a', whose fixture drives them",
            "odd: its kind, 'Label', is not known; in xLights, export it as a custom model (line 1)",
            "far: it ends beyond channel 16,777,216",
        ], folder.Skipped);
        Assert.Contains("# - 'off': it is inactive in xLights\n", folder.Text);
    }

    [Fact]
    public void Every_channel_of_every_model_reaches_its_controller()
    {
        byte[] levels = Packets.Ramp(80);
        folder.Files.Write("song.fseq", Sequence(levels));
        folder.Import(
            Line("apart", "1", 2, "Advanced='1' String1='13' String2='1' StringType='GRB Nodes'", strings: 2) // 1-6, 13-18
            + Line("between", "7", 50, "StringType='Single Color Blue'", strings: 6) // 7-12
            + "<model name='holes' DisplayAs='Custom' CustomModel='1,3;,4' StartChannel='19'/>" // 19-21, 25-30
            + Line("overlapping", "28", 2) // 28-33
            + Line("across", "34", 4) // 34-45, with a pixel on both controllers
            + "<model name='spare' DisplayAs='Vert Matrix' parm1='2' parm2='3' parm3='2' StartChannel='46'/>" // 46-51, 55-60
            + Line("white", "61", 5, "StringType='Node Single Color'") // 61-65
            + Line("beyond", "66", 5), // 66-80, of which the last 9 are past the controllers
            Ddp("first", 38) + Universe(1, 11) + Universe(2, 11) + Universe(3, 11));

        Assert.Equal("apart 1 4, between 7 6, holes 19 3, across 34 4, spare 46 4, white 61 5, beyond 66 5", folder.Models);
        levels.AsSpan(21, 3).Clear();
        levels.AsSpan(51, 3).Clear();
        Assert.Equal(levels, folder.Show.ValuesAt(0));
        Assert.Single(folder.Show.Rig.Targets.Find("holes")!);
        Assert.Equal(["apart part 1", "apart part 2"], folder.Show.Rig.Targets.Find("apart")!.Select(fixture => fixture.Name));
    }

    [Fact]
    public void Controllers_become_outputs_that_send_as_xLights_does()
    {
        string networks = "<network NetworkType='LOR' ComPort='COM3' BaudRate='57600' MaxChannels='3'/>" + Ddp("kept", 3)
            + Ddp("off", 3, "ActiveState='Inactive'", host: 2) + Universe(5, 512, "MULTICAST") + Universe(6, 3, "MULTICAST")
            + Universe(7, 6, "MULTICAST") + Universe(7, 3, "multicast") + Universe(1, 3, "no such host")
            + "<network NetworkType='ArtNet' ComPort='127.0.0.3' BaudRate='0' MaxChannels='510' Description='art'/>";
        folder.Import(string.Concat(new[] { 1, 4, 7, 10, 525, 531, 534, 537, 1047 }.Select(start => Line($"m{start}", $"{start}", 1))),
            networks);
        Assert.Contains("""
            outputs:
              COM3: {protocol: none, sequence-channel: 1}
              kept: {protocol: ddp, host: 127.0.0.1, first-channel: 4, sequence-channel: 4}
              "off": {protocol: none, sequence-channel: 7}
              MULTICAST: {protocol: sacn, host: multicast, universe: 5, channels-per-universe: 512, sync: false, sequence-channel: 10}
              "MULTICAST (2)": {protocol: sacn, host: multicast, universe: 7, sync: false, sequence-channel: 525}
              "multicast (3)": {protocol: none, sequence-channel: 531}
              no such host: {protocol: none, sequence-channel: 534}
              art: {protocol: artnet, host: 127.0.0.3, universe: 0, sync: false, sequence-channel: 537}
              no controller: {protocol: none, sequence-channel: 1047}
            """, folder.Text);
        Assert.Contains("'COM3': this output sends nothing, because Cascade does not speak its protocol, 'LOR'", folder.Notes);
    }
}
