using System.Numerics;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Colours;

/// <summary>
/// A warm and a cool white LED. A mix of the two is told by its cool share, from 0 to 1, which is linear in mireds (a million over the
/// temperature).
/// </summary>
internal sealed class TunableWhite
{
    private const int Segments = 16, LightEntries = 4096;

    // The light of evenly spaced display values, at any one scale.
    private static readonly int[] Light =
        [.. Enumerable.Range(0, LightEntries).Select(entry => (int)Math.Round(Colour.Decode(entry / (LightEntries - 1f)) * (1 << 24)))];

    // The Planckian locus from the warm white to the cool one in CIE 1960 (u, v), as straight segments of equal share.
    private readonly Vector2[] locus;

    public TunableWhite(double warmKelvin, double coolKelvin)
    {
        WarmKelvin = warmKelvin;
        CoolKelvin = coolKelvin;
        locus = [.. Enumerable.Range(0, Segments + 1).Select(point => ChromaticityOf(ColourAt((double)point / Segments)))];
    }

    public double WarmKelvin { get; }

    public double CoolKelvin { get; }

    /// <summary>The colour of a mix, as bright as it can be shown.</summary>
    public Colour ColourAt(double coolShare) => Colour.FromKelvin(1 / double.Lerp(1 / WarmKelvin, 1 / CoolKelvin, coolShare));

    /// <summary>
    /// The mix that is nearest to a colour, which is how the correlated colour temperature is defined. A colour is taken at its
    /// brightest, so that its temperature holds through a fade.
    /// </summary>
    public Floats CoolShareOf(Floats r, Floats g, Floats b)
    {
        var (u, v) = ChromaticityOf(r, g, b);
        Floats nearest = All(float.MaxValue), share = default;
        for (int segment = 0; segment < Segments; segment++)
        {
            Vector2 from = locus[segment], way = locus[segment + 1] - from;
            Floats du = u - from.X, dv = v - from.Y;
            Floats along = Saturate(((du * way.X) + (dv * way.Y)) * (1 / way.LengthSquared()));
            Floats distance = Square(du - (along * way.X)) + Square(dv - (along * way.Y));
            share = Select(distance < nearest, along + segment, share);
            nearest = Select(distance < nearest, distance, nearest);
        }
        return share * (1f / Segments);
    }

    /// <inheritdoc cref="CoolShareOf(Floats, Floats, Floats)"/>
    public float CoolShareOf(Colour colour) => CoolShareOf(All(colour.R), All(colour.G), All(colour.B))[0];

    private static Vector2 ChromaticityOf(Colour colour)
    {
        var (u, v) = ChromaticityOf(All(colour.R), All(colour.G), All(colour.B));
        return new(u[0], v[0]);
    }

    // sRGB to XYZ (IEC 61966-2-1), then to (u, v). Black has no chromaticity and gives NaN, which is nearest to nothing.
    private static (Floats U, Floats V) ChromaticityOf(Floats r, Floats g, Floats b)
    {
        Floats strongest = Max(r, Max(g, b));
        Floats red = LightOf(r / strongest), green = LightOf(g / strongest), blue = LightOf(b / strongest);
        Floats x = (red * 0.4124f) + (green * 0.3576f) + (blue * 0.1805f);
        Floats y = (red * Colour.RedLuma) + (green * Colour.GreenLuma) + (blue * Colour.BlueLuma);
        Floats z = (red * 0.0193f) + (green * 0.1192f) + (blue * 0.9505f);
        Floats sum = x + (y * 15) + (z * 3);
        return (x * 4 / sum, y * 6 / sum);
    }

    private static Floats LightOf(Floats display) =>
        ToFloats(Gather(Light, ToInts(MulAdd(Saturate(display), All(LightEntries - 1), All(0.5f)))));
}
