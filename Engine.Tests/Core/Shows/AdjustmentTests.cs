using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Tests.Effects.Images;
using Cascade.Tests.Interop;
using SixLabors.ImageSharp.PixelFormats;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Shows;

public sealed class AdjustmentTests : IDisposable
{
    // Red is the layer's own time, in hundredths of a second.
    private const string Stopwatch = "effect: shader, code: \"rgb(t * 100 / 255, 0, 0)\"";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("opacity", "40%", 102)]
    [InlineData("color", "#330000", 51)]
    [InlineData("color", "{follow: accent}", 153)]
    [InlineData("opacity", null, 255)]
    public void A_number_or_a_colour_is_replaced_in_place(string key, string? value, int red)
    {
        using var show = new DrawnShow(Strip(1), "variables: {accent: {color: \"#900\"}}", Scene("effect: solid, opacity: 1"));
        Layer layer = show.Show.Layers.Single();
        show.Adjust(key, value);
        Assert.Equal(red, show.At(0)[0]);
        Assert.Same(layer, show.Show.Layers.Single());
    }

    [Theory]
    [InlineData("blend", "add")]
    [InlineData("palette", "ember")]
    [InlineData("opacity", "{keys: {0s: 0, 1s: 1}}")]
    [InlineData("speed", "{keys: {0s: 9, 1s: 2}}")]
    public void A_layer_that_is_read_again_keeps_its_own_time(string key, string value)
    {
        using var show = new DrawnShow(Strip(1), Scene(Stopwatch));
        show.At(1);
        show.Adjust("speed", "2");
        Assert.Equal(120, show.At(1.1)[0]);
        show.Adjust(key, value);
        Assert.Equal(140, show.At(1.2)[0]);
    }

    [Fact]
    public void An_image_played_by_rows_goes_on_from_its_row()
    {
        folder.Write("rows.png", Pictures.Of(1, 200, (_, row) => new Rgba32((byte)row, 0, 0)));
        using var show = new DrawnShow(folder.Load(Strip(1), Scene("effect: image, file: rows.png, rows-per-second: 10")));
        Assert.Equal(50, show.At(5)[0]);
        show.Adjust("rows-per-second", "20");
        Assert.Equal(70, show.At(6)[0]);
        show.Adjust("speed", "0.5");
        Assert.Equal(80, show.At(7)[0]);
    }

    [Fact]
    public void A_sequence_that_is_read_again_holds_its_frame_until_it_has_the_next()
    {
        byte[][] frames = Fseq.Frames(100, 3);
        folder.Write("a.fseq", Fseq.File("zstd", frames));
        using DrawnShow show = new DrawnShow(folder.Load(Strip(1), Scene("effect: sequence, file: a.fseq"))).AsIfLive();
        int[] expected = [.. frames[70].Select(level => (int)level)];
        Eventually.True(() => show.At(3.5).SequenceEqual(expected));
        show.Adjust("loop", "false");
        Assert.Equal(expected, show.AsIfLive().At(3.5));
    }

    [Fact]
    public void One_that_was_read_before_another_was_applied_must_be_read_again()
    {
        using var show = new DrawnShow(Strip(1), Scene("effect: solid"));
        using var slow = new PreparedAdjustment(show.Show, new("main", 1, "blend", "add"));
        show.Adjust("color", "blue");
        Assert.False(slow.TryApply());
        Assert.Equal([0, 0, 255], show.At(0));
    }

    [Fact]
    public void A_bad_value_changes_nothing()
    {
        using var show = new DrawnShow(Strip(1), Scene("effect: solid, opacity: 40%"));
        Assert.Contains("write 80%", Assert.Throws<BadInputException>(() => show.Adjust("opacity", "80")).Message);
        Assert.Equal(102, show.At(0)[0]);
        Assert.Empty(show.Show.Adjustments);
    }

    [Fact]
    public void A_speed_in_a_draft_goes_on_from_where_it_was()
    {
        using DrawnShow playing = new(Strip(1), Scene(Stopwatch)), draft = new(Strip(1), Scene($"{Stopwatch}, speed: 2"));
        playing.At(1);
        draft.Show.IsDraft = true;
        draft.Show.ContinueFrom(playing.Show);
        Assert.Equal(120, draft.At(1.1)[0]);
    }

    [Fact]
    public void A_reload_keeps_a_layers_own_time_and_leaves_the_others_to_the_clock()
    {
        string[] text = [Strip(1), "variables: {pace: {number: 1}}", Scene($"{Stopwatch}, speed: {{follow: pace}}")];
        using DrawnShow playing = new(text), reloaded = new(text), untouched = new(text);
        using DrawnShow faster = new(Strip(1), Scene($"{Stopwatch}, speed: 2"));
        playing.At(1);
        playing.Set("pace", "0").At(2);
        reloaded.Show.ContinueFrom(playing.Show);
        Assert.Equal(100, reloaded.Set("pace", "0").At(2.1)[0]);

        untouched.At(1);
        faster.Show.ContinueFrom(untouched.Show);
        Assert.Equal(220, faster.At(1.1)[0]);
    }

    [Fact]
    public void A_zones_layer_keeps_its_own_time_when_another_zone_is_added_before_it()
    {
        const string Old = "old: {target: b, play: main}";
        using Show playing = WithZones(Old), edited = WithZones($"new: {{target: a, play: main}}, {Old}");
        Assert.Equal(100, RedOfSecondPixel(playing, seconds: 1));
        edited.IsDraft = true;
        edited.Repeat([new("main", 1, "speed", "2")]);
        edited.ContinueFrom(playing);
        Assert.Equal(120, RedOfSecondPixel(edited, seconds: 1.1));

        static Show WithZones(string zones) => Load(Strip(2), Scene(Stopwatch), $"zones: {{{zones}}}",
            "fixtures: {a: {output: out, strip: {pixels: 1}}, b: {output: out, strip: {pixels: 1}}}");

        static int RedOfSecondPixel(Show show, double seconds)
        {
            using var renderer = new OfflineRenderer(show, new OfflinePlayback(show, new StartOptions()));
            return renderer.ValuesAt(TimeSpan.FromSeconds(seconds))[3];
        }
    }

    [Fact]
    public void A_marquees_bulbs_stay_in_step_when_their_spacing_changes()
    {
        // At six bulbs a second, 1,000 s are whole rounds of a spacing of 4, but not of 7.
        using DrawnShow adjusted = new(Strip(28), Scene("effect: marquee")), fresh = new(Strip(28), Scene("effect: marquee, spacing: 7"));
        adjusted.At(1000);
        adjusted.Adjust("spacing", "7");
        Assert.Equal(fresh.At(0.25), adjusted.At(1000.25));
    }

    [Fact]
    public void A_marquee_with_a_keyframed_spacing_depends_on_the_time_alone()
    {
        string scene = Scene("effect: marquee, spacing: {keys: {0s: 4, 1001s: 4, 1002s: 7}}");
        using DrawnShow played = new(Strip(28), scene), sought = new(Strip(28), scene);
        played.At(1000);
        Assert.Equal(sought.At(1003), played.At(1003));
    }
}
