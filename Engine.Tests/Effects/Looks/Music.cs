using Cascade.Core.Sound.Signals;

namespace Cascade.Tests.Effects.Looks;

/// <summary>Signals of made-up music, half a minute long, with a beat every half second.</summary>
internal static class Music
{
    /// <summary>A kick on each beat, a hi-hat between them, and a tune that wanders through the middle bands.</summary>
    public static SoundHistory Dance { get; } = Of((time, column) =>
    {
        double kick = Math.Exp(-5 * (time % 0.5)), hat = Math.Exp(-7 * ((time + 0.25) % 0.5)), band = column - SoundRow.FirstBand;
        double note = 15 + (7 * Math.Sin(Math.Floor(time * 4) * 1.1)), tune = 0.9 - (1.2 * (time % 0.25));
        return column switch
        {
            SoundRow.Loudness => 0.25 + (0.7 * Math.Max(kick, 0.5 * hat)),
            SoundRow.Bass => 0.15 + (0.85 * kick),
            SoundRow.Mids => tune,
            SoundRow.Treble => 0.3 + (0.7 * hat),
            _ => 0.15 + (0.85 * new[] { kick * Hump(band - 2, 5), tune * Hump(band - note, 2.5), 0.8 * hat * Hump(band - 28, 5) }.Max()),
        };
    });

    /// <summary><paramref name="level"/> gives each <see cref="SoundRow"/> column's value at a time.</summary>
    public static SoundHistory Of(Func<double, int, double> level) => new(
        [
            .. from row in Enumerable.Range(0, 30 * SoundRow.PerSecond)
               from column in Enumerable.Range(0, SoundRow.Length)
               select (byte)(255 * (column < SoundRow.Amplitudes ? level((double)row / SoundRow.PerSecond, column) : 1)),
        ],
        [.. Film.Times(30, 0.5)]);

    private static double Hump(double distance, double width) => Math.Exp(-distance * distance / (width * width));
}
