namespace Cascade.Effects.Palettes;

/// <summary>A colour as it is seen, in Björn Ottosson's Oklab space: lightness, chroma, and hue in radians.</summary>
internal readonly record struct Oklch(double Lightness, double Chroma, double Hue, float Alpha)
{
    public static Oklch Of(Colour colour)
    {
        double r = Colour.Decode(colour.R), g = Colour.Decode(colour.G), b = Colour.Decode(colour.B);
        double l = Math.Cbrt((0.4122214708 * r) + (0.5363325363 * g) + (0.0514459929 * b));
        double m = Math.Cbrt((0.2119034982 * r) + (0.6806995451 * g) + (0.1073969566 * b));
        double s = Math.Cbrt((0.0883024619 * r) + (0.2817188376 * g) + (0.6299787005 * b));
        double redward = (1.9779984951 * l) - (2.4285922050 * m) + (0.4505937099 * s);
        double yellowward = (0.0259040371 * l) + (0.7827717662 * m) - (0.8086757660 * s);
        double lightness = (0.2104542553 * l) + (0.7936177850 * m) - (0.0040720468 * s);
        return new(lightness, double.Hypot(redward, yellowward), Math.Atan2(yellowward, redward), colour.A);
    }

    /// <summary>The short way round the hues, never through grey. A grey has no say in the hue, a clear colour none at all.</summary>
    public static Oklch Mix(Oklch from, Oklch to, float amount)
    {
        float alpha = float.Lerp(from.Alpha, to.Alpha, amount), share = alpha > 0 ? amount * to.Alpha / alpha : amount;
        double chroma = double.Lerp(from.Chroma, to.Chroma, share), turned = chroma > 0 ? share * to.Chroma / chroma : 0;
        double hue = from.Hue + (Math.IEEERemainder(to.Hue - from.Hue, Math.Tau) * turned);
        return new(double.Lerp(from.Lightness, to.Lightness, share), chroma, hue, alpha);
    }

    public Colour ToColour()
    {
        double redward = Chroma * Math.Cos(Hue), yellowward = Chroma * Math.Sin(Hue);
        double l = Cube(Lightness + (0.3963377774 * redward) + (0.2158037573 * yellowward));
        double m = Cube(Lightness - (0.1055613458 * redward) - (0.0638541728 * yellowward));
        double s = Cube(Lightness - (0.0894841775 * redward) - (1.2914855480 * yellowward));
        return new(
            Colour.Encode((4.0767416621 * l) - (3.3077115913 * m) + (0.2309699292 * s)),
            Colour.Encode((-1.2684380046 * l) + (2.6097574011 * m) - (0.3413193965 * s)),
            Colour.Encode((-0.0041960863 * l) - (0.7034186147 * m) + (1.7076147010 * s)),
            Alpha);
    }

    private static double Cube(double x) => x * x * x;
}
