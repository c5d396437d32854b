using Cascade.Core.Outputs.Levels;

namespace Cascade.Outputs.Devices;

/// <summary>The value that a chip is sent for each of the 256 values of a channel. A curve makes even steps look even.</summary>
public sealed class GammaTable
{
    private readonly byte[] levels;

    private GammaTable(Gamma curve) =>
        levels = [.. Enumerable.Range(0, 256).Select(value => (byte)(curve.LevelOf(value / 255f) + 0.5f))];

    /// <summary>Leaves every value as it is.</summary>
    public static GammaTable Linear { get; } = FromExponent(1);

    /// <summary>The 32 steps in table 7 of the TM1931's datasheet, joined by straight lines.</summary>
    public static GammaTable Titan32 { get; } = new(Gamma.Of(TableCurve.Titan32));

    /// <summary>The 64 steps in table 8 of the TM1931's datasheet, joined by straight lines.</summary>
    public static GammaTable Titan64 { get; } = new(Gamma.Of(TableCurve.Titan64));

    /// <summary>Takes a value for a CIE 1976 lightness.</summary>
    public static GammaTable Cie { get; } = new(Gamma.Of(new CieCurve()));

    /// <summary>What the chip is sent for a value.</summary>
    public byte this[byte value] => levels[value];

    /// <summary>A power curve.</summary>
    /// <param name="exponent">From 0.1 to 10. A show's default is 2.2.</param>
    public static GammaTable FromExponent(double exponent) => exponent is >= 0.1 and <= 10
        ? new(ExponentCurve.Fit(exponent))
        : throw new ArgumentOutOfRangeException(nameof(exponent), exponent, "An exponent is from 0.1 to 10.");

    /// <summary>A curve of your own.</summary>
    /// <param name="levels">Two to 256 levels, for evenly spaced values from 0 to 255. They are joined by straight lines.</param>
    public static GammaTable FromLevels(params ReadOnlySpan<byte> levels) => levels.Length is >= 2 and <= 256
        ? new(Gamma.Of(new TableCurve([.. levels.ToArray().Select(level => (double)level)])))
        : throw new ArgumentException("A table has 2 to 256 levels.", nameof(levels));
}
