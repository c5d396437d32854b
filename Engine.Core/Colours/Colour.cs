namespace Cascade.Core.Colours;

/// <summary>Display values from 0 to 1, as in CSS, not multiplied by alpha.</summary>
internal readonly record struct Colour(float R, float G, float B, float A = 1)
{
    /// <summary>Rec. 709 weights.</summary>
    public const float RedLuma = 0.2126f, GreenLuma = 0.7152f, BlueLuma = 0.0722f;

    public static Colour FromBytes(int r, int g, int b, int a = 255) => new(r / 255f, g / 255f, b / 255f, a / 255f);

    /// <summary>Weighted by alpha as in CSS, so that a fade from <c>transparent</c> does not pass through grey.</summary>
    public static Colour Mix(Colour from, Colour to, float amount)
    {
        float alpha = float.Lerp(from.A, to.A, amount), share = alpha > 0 ? amount * to.A / alpha : amount;
        return new(float.Lerp(from.R, to.R, share), float.Lerp(from.G, to.G, share), float.Lerp(from.B, to.B, share), alpha);
    }

    /// <summary>The sRGB curve, from light to display value.</summary>
    public static float Encode(double light) =>
        (float)(light <= 0.0031308 ? 12.92 * Math.Max(light, 0) : (1.055 * Math.Pow(Math.Min(light, 1), 1 / 2.4)) - 0.055);

    /// <summary>The sRGB curve, from display value to light.</summary>
    public static double Decode(float value) => value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);

    /// <summary>A black body from 1000 K to 15000 K, as bright as it can be shown.</summary>
    public static Colour FromKelvin(double kelvin)
    {
        // Krystek's fit of the Planckian locus in CIE 1960 (u, v), then XYZ at Y = 1, then the sRGB primaries.
        double t = kelvin;
        double u = (0.860117757 + (1.54118254e-4 * t) + (1.28641212e-7 * t * t)) / (1 + (8.42420235e-4 * t) + (7.08145163e-7 * t * t));
        double v = (0.317398726 + (4.22806245e-5 * t) + (4.20481691e-8 * t * t)) / (1 - (2.89741816e-5 * t) + (1.61456053e-7 * t * t));
        double x = 1.5 * u / v, z = (4 - u - (10 * v)) / (2 * v);
        double r = (3.2406 * x) - 1.5372 - (0.4986 * z);
        double g = (-0.9689 * x) + 1.8758 + (0.0415 * z);
        double b = (0.0557 * x) - 0.2040 + (1.0570 * z);
        double most = Math.Max(r, Math.Max(g, b));
        return new(Encode(r / most), Encode(g / most), Encode(b / most));
    }
}
