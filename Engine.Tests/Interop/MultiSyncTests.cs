using System.Text;
using Cascade.Core.Inputs;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Outputs.Drivers;
using static Cascade.Tests.Interop.Packets;

namespace Cascade.Tests.Interop;

public sealed class MultiSyncTests : IDisposable
{
    private static readonly byte[] Lime = [0, 255, 0];
    private static readonly byte[][] Frames = Fseq.Frames(200, 6);

    private readonly Folder folder = new();
    private readonly int port = Ports.Free();
    private readonly TestClock clock = new();
    private readonly PlaybackContext context;

    public MultiSyncTests()
    {
        context = new TestLog().Context(clock);
        folder.Write("songs/a b.fseq", Fseq.File("zstd", Frames));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_remote_joins_in_mid_song_plays_to_the_end_and_is_then_transparent()
    {
        using var player = new Peer();
        using Show show = StartRemote();
        SendUntilShown(player, MultiSync(Sync, "a b.fseq", 100, 5), show, Frames[100][3..]);
        // A sync that is still on its way would set the time back. The port takes packets in order, so this one is the last.
        player.Send(port, [0]);
        Eventually.True(() => StatusOf(show).Malformed == 1);
        clock.Advance(TimeSpan.FromSeconds(4.99));
        Eventually.True(() => show.ValuesAt(0).SequenceEqual(Frames[199].AsSpan(3)));
        Assert.Equal((true, "a b.fseq", 5), (StatusOf(show).Signal, StatusOf(show).Senders[0].Sends, StatusOf(show).Senders[0].Age));
        clock.Advance(TimeSpan.FromSeconds(0.01));
        Assert.Equal(Lime, show.ValuesAt(0));
        Assert.Equal("'a b.fseq' has played to its end", StatusOf(show).Reason);
    }

    [Fact]
    public void An_edit_does_not_blink_and_a_stop_ends_it()
    {
        using var player = new Peer();
        using Show before = StartRemote();
        SendUntilShown(player, MultiSync(Sync, "a b.fseq", frame: 7), before, Frames[7][3..]);
        using Show after = StartRemote();
        before.Dispose();
        Assert.Equal(Frames[7][3..], after.ValuesAt(0));
        SendUntilShown(player, MultiSync(Stop, "a b.fseq"), after, Lime);
    }

    [Fact]
    public void A_missing_file_is_a_notice_until_one_is_copied_in_and_this_machines_own_is_preferred()
    {
        using var player = new Peer();
        using Show show = StartRemote();
        Eventually.True(() =>
        {
            player.Send(port, MultiSync(Start, "new.fseq"));
            return show.ValuesAt(0).SequenceEqual(Lime) && StatusOf(show).Reason?.Contains("'new.fseq', which is not in") == true;
        });
        Eventually.True(() => context.Notices.Current.Count == 1);
        folder.Write($"songs/new-{Environment.MachineName}.fseq", Fseq.File("none", Frames[9..]));
        folder.Write("songs/new.fseq", Fseq.File("none", Frames));
        SendUntilShown(player, MultiSync(Start, "new.fseq"), show, Frames[9][3..]);
        Eventually.True(() => context.Notices.Current.Count == 0);
    }

    [Fact]
    public void A_remote_answers_a_discover_with_its_role_and_channels()
    {
        Tools.Need(OperatingSystem.IsLinux(), "all of 127.0.0.0/8");
        using var fpp = new Peer(32320, $"127.66.{port >> 8}.{port & 255}");
        using Show show = StartRemote();
        SendUntilShown(fpp, MultiSync(Start, "a b.fseq"), show, Frames[0][3..]);
        fpp.Send(port, MultiSyncDiscover());
        byte[] ping = fpp.Receive();
        string Text(Range field) => Encoding.UTF8.GetString(ping[field]).TrimEnd('\0');
        Assert.Equal([.. "FPPD"u8, 4, 38, 1, 3, 0, 0xC0], ping[..10]);
        Assert.Equal([8, 127, 0, 0, 1], ping[14..19]);
        Assert.Equal((301, Environment.MachineName, "Cascade", "3-5"), (ping.Length, Text(19..84), Text(125..166), Text(166..287)));
    }

    [Fact]
    public void A_player_pings_plays_on_through_an_edit_and_blanks_in_a_blackout()
    {
        using var remote = new Peer();
        using var devices = new HardwareDriverFactory(new FakeHardware());
        using var player = new Player(PlayerShow(remote), devices, new TestLog(), TimeProvider.System);
        player.Start();
        byte[][] first = remote.Receive(2);
        Assert.Equal((4, 6), (first[0][4], first[0][14]));
        Assert.Equal(MultiSync(OpenFile, "long.fseq"), first[1]);
        player.Replace(PlayerShow(remote));
        player.TopLevel.Dimmer.Blackout = true;
        byte[] next;
        do
            next = remote.Receive();
        while (next[7] is Start or Sync && next[4] == 1);
        Assert.Equal([MultiSync(Stop, "long.fseq"), MultiSyncBlank()], [next, remote.Receive()]);
    }

    [Fact]
    public void A_player_passes_over_a_sequence_that_is_left_out_and_tells_of_the_next()
    {
        using var remote = new Peer();
        using var devices = new HardwareDriverFactory(new FakeHardware());
        folder.Write("long.fseq", Fseq.File("none", Fseq.Frames(4000, 3)));
        Show show = new ShowReader(BuiltInCatalogue.Catalogue) { KeepsGoing = true }.Load(folder.WriteShow(
            "outputs: {out: {protocol: none, pixels: 1}}", $"multisync: {{send: [{remote.Host}]}}",
            Yaml.Scene("effect: sequence, file: missing.fseq", "effect: sequence, file: long.fseq")));
        using var player = new Player(show, devices, new TestLog(), TimeProvider.System);

        player.Start();

        Eventually.True(() => player.FramesDrawn > 0 || player.Finished.IsCompleted);
        Assert.Null(player.Finished.Exception);
        Assert.Equal(MultiSync(OpenFile, "long.fseq"), remote.Receive(2)[1]);
    }

    [Fact]
    public void A_simulated_player_sends_nothing()
    {
        using var remote = new Peer();
        PlayerShow(remote).Dispose();
        Assert.Equal(0, Cli.Run("run", folder["show.yaml"], "--simulate", "--for", "100ms").Status);
        Assert.False(remote.HasPacket);
    }

    [Theory]
    [InlineData("multisync: {send: []}", "list the remotes' addresses")]
    [InlineData("multisync: {}", "'send' is missing")]
    [InlineData("inputs: {fpp: {protocol: multisync, timeout: 1s}}", "unknown key 'timeout'")]
    public void An_error_says_what_to_write(string keys, string message) => Assert.Contains(message, Yaml.Errors(Yaml.Strip(1), keys));

    private static InputStatus StatusOf(Show show) => show.Extensions.Find<NetworkInputs>()!.All.Single().Status;

    private Show PlayerShow(Peer remote)
    {
        if (!File.Exists(folder["long.fseq"]))
            folder.Write("long.fseq", Fseq.File("none", Fseq.Frames(4000, 3)));
        return folder.Load("outputs: {out: {protocol: none, pixels: 1}}", $"multisync: {{send: [{remote.Host}]}}",
            Yaml.Scene("effect: solid", "effect: sequence, file: long.fseq"));
    }

    private Show StartRemote()
    {
        Show show = folder.Load(Yaml.Strip(1),
            $"inputs: {{fpp: {{protocol: multisync, listen: '127.0.0.1:{port}', folder: songs, first-channel: 4}}}}",
            Yaml.Scene("effect: solid, color: lime", "effect: live, input: fpp"));
        foreach (var part in show.Extensions.All.Concat(show.Layers.SelectMany(layer => layer.Effects)).OfType<IStartsWithPlayback>())
            part.Start(context);
        return show;
    }

    private void SendUntilShown(Peer player, byte[] packet, Show show, byte[] values) => Eventually.True(() =>
    {
        player.Send(port, packet);
        return show.ValuesAt(0).SequenceEqual(values);
    });
}
