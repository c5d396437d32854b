using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Decoding;
using Cascade.Host.Commissioning;
using Cascade.Tests.Core.Sound;

namespace Cascade.Tests.Host.Commands;

public sealed class SoundCommandTests : IDisposable
{
    private const string Song = "scenes: {main: {music: a.wav, layers: [{effect: solid, color: white, start: 0.5s}]}}";

    private readonly Folder folder = new();

    public SoundCommandTests() => folder.Write("a.wav", Wav.Of(1, Wav.Clicks(1)));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_video_has_its_sound_in_step_with_its_pictures_whatever_the_delay()
    {
        Tools.Find("ffmpeg");
        string video = folder["a.mp4"];
        string show = folder.WriteShow(Yaml.Strip(3), "sound: {delay: 200ms}", Song);
        Assert.Equal(0, Cli.Run("render", show, "--out", video, "--fps", "20", "--from", "0.2s", "--width", "51").Status);
        Tools.Run("ffmpeg", "-i", video, "-ac", "1", "-f", "f32le", folder["sound"],
            "-s", "1x1", "-pix_fmt", "gray", folder["pictures.yuv"]);

        byte[] pictures = File.ReadAllBytes(folder["pictures.yuv"]);
        float[] sound = [.. MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(folder["sound"]))];
        Assert.Equal((16, 6), (pictures.Length, Array.FindIndex(pictures, level => level > pictures[0] + 5)));
        Assert.Equal(0.3, Array.FindIndex(sound, value => value > 0.3) / 48_000.0, 0.002);
    }

    [Fact]
    public void Check_says_which_song_a_scene_has_and_which_zone_is_heard()
    {
        string show = folder.WriteShow(Yaml.Strip(2), Song,
            "fixtures: {a: {output: out, strip: {pixels: 1}}, b: {output: out, strip: {pixels: 1}}}",
            "zones: {left: {target: a, play: main}, right: {target: b, play: main}}");

        Assert.Matches(@"(?s)\nmain +\S*a\.wav +1s .*one zone is heard.*'left', 'right'", Cli.Run("check", show).Out);
    }

    [Fact]
    public void Doctor_tries_the_cards_and_lists_them()
    {
        using var card = new PacedCard();
        File.WriteAllBytes(card.Tape, new byte[1920]);
        string Show(string sound) => folder.WriteShow("outputs: {out: {protocol: none, pixels: 1}}", $"sound: {{{sound}}}", Song);

        Cli well = Cli.Run("doctor", Show($"device: \"{card.Name}\""));
        Assert.Equal(0, well.Status);
        Assert.Contains("Paced (plays and listens)", well.Out);

        JsonNode report =
            JsonNode.Parse(Cli.Run("doctor", Show($"device: Headphones, input: \"{card.Name}\""), "--json").Out)!;
        Assert.Collection(report["findings"]!.AsArray().Select(finding => (string)finding!["message"]!),
            message => Assert.StartsWith("there is no such card", message),
            message => Assert.StartsWith("it gives nothing but zeros", message));
    }

    [Fact]
    public void A_simulation_opens_a_card_only_when_asked_to()
    {
        using var card = new PacedCard();
        string show = folder.WriteShow(Yaml.Strip(1), $"sound: {{device: \"{card.Name}\"}}", Song);

        Assert.Equal(0, Cli.Run("run", show, "--simulate", "--for", "200ms").Status);
        Assert.False(File.Exists(card.Tape));

        using var run = new Web.LiveRun(show, null, "--simulate", "--sound");
        Eventually.True(() => (bool?)run.Status["sound"]!["cardIsRunning"] == true);
    }

    [Fact]
    public void The_test_pattern_flashes_as_it_clicks()
    {
        using Show show = Yaml.Load(Yaml.Strip(1));
        Scene pattern = TestPatterns.SceneFor("sound", show);
        using var renderer = new OfflineRenderer(show, pattern);
        using IMusicDecoder clicks = pattern.Music!.Song.Open();
        float[] sound = new float[Pcm.Rate * Pcm.Channels];
        clicks.Read(sound);

        int litAt = Enumerable.Range(7000, 1000).First(milliseconds => renderer.ValuesAt(TimeSpan.FromMilliseconds(milliseconds))[0] > 0);
        double clickAt = pattern.MusicAt(TimeSpan.FromMilliseconds(litAt)).Current!.Value.Start.TotalMilliseconds
            + (Array.FindIndex(sound, value => value > 0.1) / 96.0);
        Assert.Equal(litAt, clickAt, 0.1);
    }

    [Fact]
    public void Triggers_fire_on_sound_and_on_the_silence_after_it()
    {
        using var card = new PacedCard();
        File.WriteAllBytes(card.Tape, Wav.Of(1, Wav.Tone(100, 0.1))[44..]);
        using var run = new Web.LiveRun(folder.WriteShow(Yaml.Strip(1), $"sound: {{input: \"{card.Name}\", silence-after: 0s}}",
            "scenes: {idle: {layers: []}, party: {layers: []}, goodbye: {layers: []}}",
            "triggers: {music: {when: sound, play: party}, hush: {when: silence, play: goodbye}}"), null, "--simulate", "--sound");
        Eventually.True(() => run.Playing == "party");

        card.Set("gone", true);
        Eventually.True(() => run.Playing == "goodbye");
    }

    [Theory]
    [InlineData("schedule: [{play: main, when: sound}]", "'when' needs something to listen to")]
    [InlineData("triggers: {a: {play: main, when: silence}}", "'when' needs something to listen to")]
    [InlineData("sound: {input: default}\ntriggers: {a: {play: main, when: sound, pin: 17}}", "remove 'pin' or 'when'")]
    [InlineData("sound: {zone: porch}", "unknown zone 'porch'")]
    [InlineData("sound: {input: {protocol: wlde}}", "'wled'")]
    [InlineData("sound: {delay: -11s}", "more than 10s either way")]
    public void A_mistake_in_the_sound_is_an_error(string part, string error) =>
        Assert.Contains(error, folder.Errors(Yaml.Strip(1), Song, part));
}
