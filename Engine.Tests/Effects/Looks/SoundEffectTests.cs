using Cascade.Core.Effects;
using Cascade.Core.Sound.Signals;
using Cascade.Effects;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

[Trait("Category", "Kernel")]
public sealed class SoundEffectTests
{
    public static TheoryData<string> Names { get; } =
        [.. BuiltInEffects.All.Where(type => type.Category == EffectCategory.Sound).Select(type => type.Name)];

    [Theory, MemberData(nameof(Names))]
    public void In_silence_it_is_lit_and_quiet_and_moves_slowly(string name) => Assert.All(Small, shape =>
    {
        var film = new Film(shape.Value, name);
        foreach (double time in Film.Times(24, 1.7))
        {
            float[] levels = film.Levels(time);
            Assert.InRange(levels.Max(), 0.08, 1);
            Assert.InRange(levels.Average(), 0.01, 0.75);
            Assert.InRange(Change(levels, film.Levels(time + 0.02)), 0, 0.02);
        }
        Assert.NotEqual(film.Painted(1), film.Painted(4));
    });

    [Theory, MemberData(nameof(Names))]
    public void Music_moves_it_far_more_on_every_shape(string name) => Assert.All(Small, shape =>
    {
        Film resting = new(shape.Value, name), playing = new(shape.Value, name, Music.Dance);
        float Movement(Film film) => Film.Times(4, 0.1, 5).Sum(time => Change(film.Levels(time), film.Levels(time + 0.1)));
        Assert.InRange(Movement(playing) / Movement(resting), 2, float.PositiveInfinity);
    });

    [Fact]
    public void A_meter_fills_the_share_that_is_the_level_and_marks_the_peak()
    {
        var film = new Film(Strip, "meter, signal: bass", Music.Of((time, column) => column != SoundRow.Bass ? 1 : time < 5 ? 0.8 : 0.4));
        Assert.Equal([.. Enumerable.Range(0, 40), 79], Lit(film.Levels(5.1)));
        Assert.Equal(40, film.Levels(7).Count(level => level > 0.5));
    }

    [Fact]
    public void A_spectrum_raises_the_bar_of_a_tone_from_the_bottom()
    {
        var film = new Film(Tile, "spectrum", Music.Of((_, column) => column == SoundRow.FirstBand + 9 ? 0.75 : 0));
        // The tenth of 32 bands is in the third of 8 columns, and three quarters are 6 of 8 rows.
        Assert.Equal([18, 26, 34, 42, 50, 58], Lit(film.Levels(5)));
    }

    [Fact]
    public void A_spectrogram_carries_a_short_bass_note_from_right_to_left_along_the_bottom()
    {
        SoundHistory note = Music.Of((time, column) => column == SoundRow.FirstBand && Math.Round(time) == 9 ? 1 : 0);
        var film = new Film(Tile, "spectrogram, span: 8", note);
        Assert.Equal(62, Brightest(film.Levels(10)));
        Assert.Equal(58, Brightest(film.Levels(14)));
    }

    [Fact]
    public void A_metronome_is_at_one_end_and_the_other_on_the_beats()
    {
        var film = new Film(Strip, "metronome", Music.Dance);
        Assert.InRange(Brightest(film.Levels(5)), 90, 99);
        Assert.InRange(Brightest(film.Levels(5.5)), 0, 9);
    }

    [Fact]
    public void A_shockwave_is_born_on_the_beat_and_travels_outwards()
    {
        var film = new Film(Strip, "shockwaves, span: 0.5", Music.Of((_, _) => 0));
        int[] distances = [.. Film.Times(0.3, 0.1, 5.01).Select(time => Math.Abs(Brightest(film.Levels(time)) - 50))];
        Assert.InRange(distances[0], 0, 3);
        Assert.InRange(distances[1], distances[0] + 10, distances[2] - 10);
    }

    private static float Change(float[] before, float[] after) => before.Zip(after, (a, b) => Math.Abs(a - b)).Average();

    private static IEnumerable<int> Lit(float[] levels) => levels.Index().Where(pixel => pixel.Item > 0.5).Select(pixel => pixel.Index);

    private static int Brightest(float[] levels) => Array.IndexOf(levels, levels.Max());
}
