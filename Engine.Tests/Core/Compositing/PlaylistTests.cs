using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using CsCheck;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Compositing;

public class PlaylistTests
{
    private const string Scenes = """
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue}]}
          clock: {layers: [{effect: solid, color: {keys: {0s: black, 10s: "#00c800"}}}]}
        """;

    [Theory]
    [InlineData(0, 255, 0)]
    [InlineData(1.2, 204, 51)]
    [InlineData(2, 0, 255)]
    [InlineData(3, 255, 0)]
    public void A_fade_is_the_first_part_of_its_cue_and_the_list_loops(double seconds, byte red, byte blue) =>
        Assert.Equal([red, 0, blue], At(seconds, "cues: [{scene: red, for: 1s}, {scene: blue, for: 2s, fade: 1s}]"));

    [Theory]
    [InlineData(0.2, 51, 0)]
    [InlineData(4.2, 51, 204)]
    public void The_first_cue_fades_from_black_and_later_from_the_last(double seconds, byte red, byte blue) =>
        Assert.Equal([red, 0, blue], At(seconds, "cues: [{scene: red, for: 2s, fade: 1s}, {scene: blue, for: 2s}]"));

    [Fact]
    public void The_scene_before_runs_on_beneath_even_if_it_is_the_same_one() =>
        Assert.Equal([0, (120 + 20) / 2, 0], At(6, "cues: [{scene: clock, for: 5s, fade: 2s}]"));

    [Fact]
    public void Without_a_loop_the_last_cue_is_followed_by_dark() =>
        Assert.Equal([0, 0, 0], At(1, "loop: no, cues: [{scene: red, for: 1s}]"));

    [Theory]
    [InlineData("cues: [{scene: red}]", "for: 30s")]
    [InlineData("cues: [{scene: red, for: 0s}]", "no length")]
    [InlineData("cues: [{scene: red, for: 1s, fade: 2s}]", "write 1s or less")]
    [InlineData("cues: [{scene: read, for: 1s}]", "did you mean 'red'?")]
    [InlineData("cues: []", "needs cues")]
    public void A_cue_that_cannot_play_is_an_error(string playlist, string error) =>
        Assert.Contains(error, Errors(Strip(1), Scenes, $"playlists: {{list: {{{playlist}}}}}"));

    [Fact]
    public void The_default_is_play_else_the_first_playlist_else_the_first_scene()
    {
        const string Lists = "playlists: {one: {cues: [{scene: red, for: 1s}]}, two: {cues: [{scene: red, for: 1s}]}}";
        using Show named = Load(Strip(1), Scenes, Lists, "play: Blue");
        using Show listed = Load(Strip(1), Scenes, Lists), plain = Load(Strip(1), Scenes);
        Assert.Equal(("blue", "one", "red"), (named.Default.Name, listed.Default.Name, plain.Default.Name));
    }

    [Fact]
    public void A_shuffled_round_has_each_cue_once_and_none_twice_running() => Gen.Select(Gen.Int[2, 40], Gen.Int[0, 1000]).Check(each =>
    {
        var (count, seed) = each;
        int[] picks = [.. Enumerable.Range(0, 20 * count).Select(turn => new CueShuffle(seed).Pick(turn / count, turn % count, count))];
        Assert.All(picks.Chunk(count), round => Assert.Equal(Enumerable.Range(0, count), round.Order()));
        Assert.DoesNotContain(picks.Zip(picks.Skip(1)), pair => pair.First == pair.Second);
    });

    [Fact]
    public void The_order_depends_on_the_seed_and_the_round()
    {
        string[] rounds = [.. from seed in Enumerable.Range(0, 5) from round in Enumerable.Range(0, 5) select Order(seed, round)];
        Assert.Equal(25, rounds.Distinct().Count());

        static string Order(int seed, int round)
        {
            string cues = string.Join(", ", Enumerable.Range(0, 10).Select(i => $"{{scene: red, for: 1s, fade: {i}ms}}"));
            using var show = Load(Strip(1), Scenes, $"playlists: {{list: {{shuffle: on, seed: {seed}, cues: [{cues}]}}}}");
            return string.Concat(Enumerable.Range(10 * round, 10).Select(second =>
                ((Playlist)show.Default).At(TimeSpan.FromSeconds(second))!.Value.Cue.Fade.Milliseconds));
        }
    }

    [Fact]
    public void Cues_fades_masks_and_keyframes_allocate_nothing()
    {
        using var show = Load(Matrix(30, 20), "scenes:",
            "  a: {layers: [{effect: noise, speed: {keys: {0s: 1, 1s: 3}, loop: true}, mask: {effect: rainbow, rotate: 10}}]}",
            "  b: {layers: [{effect: solid, color: {keys: {0s: red, 1s: blue}}, scroll: 1, mirror: [x, y], end: 1s, fade-out: 0.5s}]}",
            "playlists: {list: {shuffle: true, cues: [{scene: a, for: 1s, fade: 0.5s, transition: iris},",
            "  {scene: b, for: 1s, fade: 1s}, {scene: a, for: 1s}]}}");
        using var renderer = new OfflineRenderer(show, show.Default);
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int frame = 0; frame < 70; frame++)
                renderer.ValuesAt(TimeSpan.FromMilliseconds(100 * frame));
        }));
    }

    private static byte[] At(double seconds, string playlist)
    {
        using var show = Load(Strip(1), Scenes, $"playlists: {{list: {{{playlist}}}}}");
        return show.ValuesAt(seconds);
    }
}
