using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Decoding;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Core.Sound;

public sealed class AlsaTests : IDisposable
{
    private readonly PacedCard card = new();
    private readonly Folder folder = new();
    private readonly AlsaCards cards = new();
    private readonly float[] block = new float[Pcm.BlockValues];

    public void Dispose()
    {
        card.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Every_sample_reaches_the_card_in_order_through_an_underrun_and_its_latency_is_told()
    {
        using IPlaybackCard playing = cards.OpenPlayback(card.Name);
        int next = 0;
        Assert.Null(playing.Unheard);
        long? unheard = null;
        Eventually.True(() => (unheard = WriteCounting(blocks: 20)) is not null);
        // The plugin has 2,400 samples of latency after its buffer of 160 ms.
        Assert.InRange(unheard!.Value, 1, 2400 + 7680);
        Eventually.True(() => playing.Unheard is not > 2400);
        WriteCounting(blocks: 20);

        Assert.Equal(Enumerable.Range(0, next).Select(count => (short)count), card.Played);

        long? WriteCounting(int blocks)
        {
            for (; blocks > 0; blocks--)
            {
                for (int i = 0; i < Pcm.BlockSamples; i++)
                    block.AsSpan(2 * i, 2).Fill((short)next++ / 32_768f);
                playing.Write(block);
            }
            return playing.Unheard;
        }
    }

    [Fact]
    public void Capture_gives_the_cards_samples()
    {
        File.WriteAllBytes(card.Tape, Wav.Of(1, _ => -0.25)[44..]);
        using ICaptureCard listening = cards.OpenCapture(card.Name);
        listening.Read(block);

        Assert.All(block, value => Assert.Equal(-0.25f, value));
    }

    [Theory]
    [InlineData("PACED")]
    [InlineData("usb card")]
    [InlineData("plughw:CARD=Paced")]
    public void A_card_is_found_by_its_id_its_description_or_its_full_name(string name)
    {
        File.Delete(PacedCard.ListedTape);
        cards.OpenPlayback(name).Dispose();

        Assert.True(File.Exists(PacedCard.ListedTape));
    }

    [Fact]
    public void An_unknown_name_is_answered_with_those_that_there_are()
    {
        Assert.EndsWith("A Paced USB Card", Assert.Single(cards.List(SoundCardDirection.Playback)).Description);
        Assert.EndsWith("write one of: Paced", Assert.Throws<SoundCardException>(() => cards.OpenPlayback("Headphones")).Message);
    }

    [Fact]
    public void A_card_that_stands_still_is_given_up()
    {
        using IPlaybackCard playing = cards.OpenPlayback(card.Name);
        card.Set("stuck", true);

        Assert.Contains("it has stopped", Assert.Throws<SoundCardException>(() =>
        {
            for (int i = 0; i < 100; i++)
                playing.Write(block);
        }).Message);
    }

    [Fact]
    public void A_show_plays_on_without_its_card_and_is_heard_again_when_that_returns()
    {
        folder.Write("a.wav", Wav.Of(1, _ => 0.5));
        using Player player = Start($"sound: {{device: \"{card.Name}\", volume: 50%}}",
            "scenes: {a: {music: {file: a.wav, loop: on}, layers: []}}");
        Eventually.True(() => card.Played.Contains((short)8192));

        card.Set("gone", true);
        Eventually.True(() => player.Notices.Current.Any(notice => notice.Subject == "the sound card"));
        long frames = player.FramesDrawn;
        Eventually.True(() => player.FramesDrawn > frames + 2);

        player.Sound.Volume = 0.25;
        card.Set("gone", false);
        Eventually.True(() => card.Played.Contains((short)4096) && player.Notices.Current.Count == 0);
    }

    [Fact]
    public void A_device_that_keeps_no_time_is_a_notice()
    {
        folder.Write("a.wav", Wav.Of(1, _ => 0.5));
        using Player player = Start("sound: {device: \"null\"}", "scenes: {a: {music: a.wav, layers: []}}");

        Eventually.True(() => player.Notices.Current.Any(notice => notice.Problem.Contains("keeps no time")));
    }

    [Fact]
    public void A_schedule_follows_the_microphone_from_sound_to_silence()
    {
        File.WriteAllBytes(card.Tape, Wav.Of(1, Wav.Tone(100, 0.1))[44..]);
        using Player player = Start($"sound: {{input: \"{card.Name}\", silence-after: 0s}}",
            "scenes: {party: {layers: []}, calm: {layers: []}}",
            "schedule: [{play: party, when: sound}, {play: calm}]");
        Assert.Empty(player.Show.Diagnostics.Warnings);
        Eventually.True(() => player.TopLevel.Snapshot().Scene.Name == "party");

        card.Set("gone", true);
        Eventually.True(() => player.TopLevel.Snapshot().Scene.Name == "calm");
        Assert.Equal("the sound input", Assert.Single(player.Notices.Current).Subject);
    }

    private Player Start(params string[] parts)
    {
        Show show = folder.Load([Yaml.Strip(1), .. parts]);
        var player = new Player(show, new Simulation(), new TestLog(), TimeProvider.System, cards: cards);
        player.Start();
        return player;
    }
}
