using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Core.Desks;

public sealed class DeskTests : IDisposable
{
    private const string Rig = """
        outputs: {a: {protocol: none, pixels: 1}, b: {protocol: none, pixels: 1}}
        zones: {lobby: {target: b, play: warm}}
        variables: {level: {number: 15, min: 10, max: 20}, accent: {color: red}, guest: {text: Ada}}
        scenes: {warm: {layers: [{effect: solid, color: {follow: accent}}]}, party: {layers: [{effect: rainbow}]}}
        """;

    private const string PlayOnOne = "{input: foh, channel: 1, control: play, levels: {10: party, 50%: warm}}";

    private readonly int port = Ports.Free();
    private readonly Peer desk = new();
    private readonly Simulation simulation = new();
    private Player player = null!;
    private int sequence;

    public void Dispose()
    {
        player?.Dispose();
        simulation.Dispose();
        desk.Dispose();
    }

    [Fact]
    public void Brightness_multiplies_and_is_given_back_when_the_signal_ends()
    {
        Start("{input: foh, channel: 1, control: brightness}", "{input: foh, channel: 2, control: brightness, zone: lobby, bits: 16}");
        player.TopLevel.Dimmer.Brightness = 0.5f;
        Send([51, 0x33, 0x33], () => (player.TopLevel.Dimmer.Level, player.Zones[0].Dimmer.Level) == (0.1f, 0.2f));
        Terminate(() => (player.TopLevel.Dimmer.Level, player.Zones[0].Dimmer.Level) == (0.5f, 1));
    }

    [Fact]
    public void A_level_chooses_the_scene_over_the_consoles_choice_which_comes_back()
    {
        Start(PlayOnOne);
        player.TopLevel.Play("warm");
        Send([10], () => Playing == ("party", ActivationCause.Desk));
        Send([128], () => Playing == ("warm", ActivationCause.Desk));
        Send([9], () => Playing == ("warm", ActivationCause.Choice));
        Send([127], () => Playing == ("party", ActivationCause.Desk));
        Terminate(() => Playing == ("warm", ActivationCause.Choice));
    }

    [Fact]
    public void An_edit_keeps_the_desks_scene_running_or_lets_go_of_it()
    {
        Start(PlayOnOne);
        Send([10], () => Playing == ("party", ActivationCause.Desk));
        TimeSpan origin = player.TopLevel.Snapshot().Current.Origin;
        player.Replace(Load(PlayOnOne));
        long frames = player.FramesDrawn;
        Send([11], () => player.FramesDrawn > frames + 1);
        Assert.Equal(origin, player.TopLevel.Snapshot().Current.Origin);
        player.Replace(Load());
        Assert.Equal(("warm", ActivationCause.Default), Playing);
    }

    [Fact]
    public void Variables_follow_and_then_return_to_what_people_have_set()
    {
        Start(
            "{input: foh, channel: 1, control: variable, variable: level}",
            "{input: foh, channel: 2, control: variable, variable: accent}");
        float blue = 0;
        player.FrameDrawn += (Show _, Frame frame) => blue = frame.B[0];
        Send([51, 0, 0, 255], () => (player.Variables.All[0].Shown.Number, blue) == (12, 1));
        player.Variables.Set([new("level", "19")]);
        Assert.Equal((12, 19), (player.Variables.All[0].Shown.Number, player.Variables.All[0].Value.Number));
        Terminate(() => (player.Variables.All[0].Shown.Number, blue) == (19, 0));
    }

    [Theory]
    [InlineData("{input: foh, channel: 1, control: variable, variable: guest}", "name a number or a color")]
    [InlineData("{input: foh, channel: 1, control: variable, variable: levle}", "unknown variable 'levle'")]
    [InlineData("{input: foh, channel: 1, control: brightness, zone: loby}", "unknown zone 'loby'")]
    [InlineData("{input: foh, channel: 1, control: play, levels: {1: cold}}", "'cold'")]
    [InlineData("{input: foh, channel: 1, control: play, levels: {256: warm}}", "from 0 to 255")]
    [InlineData("{input: foh, channel: 1, control: play, levels: {}}", "no level plays anything")]
    [InlineData("{input: fpp, channel: 1, control: brightness}", "carries no channels")]
    [InlineData($"{PlayOnOne}, {PlayOnOne}", "already sets what the show plays")]
    public void An_error_is_told_once_with_what_to_write(string controls, string message) =>
        Assert.Contains(message, Assert.Single(Yaml.Errors(Text(controls)).Split('\n')));

    private (string, ActivationCause) Playing => player.TopLevel.Snapshot().Current is var now ? (now.Programme.Name, now.Cause) : default;

    private string Text(params string[] controls) => $$$"""
        {{{Rig}}}
        inputs: {foh: {protocol: sacn, listen: '127.0.0.1:{{{port}}}', timeout: 1h}, fpp: {protocol: multisync}}
        desk: [{{{string.Join(", ", controls)}}}]
        """;

    private Show Load(params string[] controls) => Yaml.Load(Text(controls));

    private void Start(params string[] controls)
    {
        player = new Player(Load(controls), simulation, new TestLog(), TimeProvider.System);
        player.Start();
    }

    private void Send(byte[] levels, Func<bool> until, byte options = 0) => Eventually.True(() =>
    {
        desk.Send(port, Packets.Sacn(1, sequence++, levels, options: options));
        return until();
    });

    private void Terminate(Func<bool> until) => Send([0], until, Packets.Terminated);
}
