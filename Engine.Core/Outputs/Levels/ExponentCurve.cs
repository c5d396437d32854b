using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>255 × display ^ exponent, from multiplications and additions, which are fast and the same on every processor.</summary>
internal static class ExponentCurve
{
    /// <summary>How far a curve may be from the exact one, in steps.</summary>
    private const double Tolerance = 0.002;

    /// <summary>The quickest curve that rounds every 8-bit input as exact arithmetic does.</summary>
    public static Gamma Fit(double exponent)
    {
        if (exponent == 1)
            return Gamma.Of(new LinearCurve());

        double[] exact = [.. Enumerable.Range(0, 256).Select(input => 255 * Math.Pow(input / 255.0, exponent))];
        double[] terms = RootPolynomial.Through(exponent);
        // Where an input lands within a hair of a half, a full scale that is a hair off tips it to the right side.
        double[] fullScales = [.. Enumerable.Range(0, 64).Select(i => 255 * (1 + (1.2e-7 * (i % 2 == 0 ? i / 2 : -(i + 1) / 2))))];
        return fullScales.Select(full => Gamma.Of(new RootPolynomial(terms, full)))
            .Concat(fullScales.Select(full => Gamma.Of(new LogarithmCurve(exponent, full))))
            .FirstOrDefault(gamma => Follows(gamma, exact)) ?? Gamma.Of(new TableCurve(exact));
    }

    private static bool Follows(Gamma gamma, double[] exact)
    {
        for (int input = 0; input < exact.Length; input++)
        {
            double level = gamma.LevelOf(input / 255f);
            if (Math.Abs(level - exact[input]) > Tolerance || (int)(level + 0.5) != (int)(exact[input] + 0.5))
                return false;
        }
        return true;
    }

    private readonly struct LinearCurve : IGammaCurve
    {
        public Floats Of(Floats display) => display * 255;
    }

    /// <summary>x times a polynomial in the root of x: close enough for the usual exponents, from about 1.8 to 4.</summary>
    private readonly struct RootPolynomial(double[] terms, double full) : IGammaCurve
    {
        private const int Terms = 7;

        private readonly Floats c0 = new((float)(full * terms[0])), c1 = new((float)(full * terms[1])), c2 = new((float)(full * terms[2])),
            c3 = new((float)(full * terms[3])), c4 = new((float)(full * terms[4])), c5 = new((float)(full * terms[5])),
            c6 = new((float)(full * terms[6]));

        /// <summary>Interpolates at Chebyshev points, less those nearest 0, where the factor x already holds the error down.</summary>
        public static double[] Through(double exponent)
        {
            double[] roots = [.. Enumerable.Range(0, Terms).Select(i => (1 - double.CosPi((i + 2.5) / (Terms + 1.5))) / 2)];
            double[] terms = [.. roots.Select(root => Math.Pow(root, 2 * (exponent - 1)))];
            // Newton's divided differences, then multiplied out.
            for (int order = 1; order < Terms; order++)
            {
                for (int i = Terms - 1; i >= order; i--)
                    terms[i] = (terms[i] - terms[i - 1]) / (roots[i] - roots[i - order]);
            }
            for (int factor = Terms - 2; factor >= 0; factor--)
            {
                for (int i = factor; i < Terms - 1; i++)
                    terms[i] -= roots[factor] * terms[i + 1];
            }
            return terms;
        }

        [MethodImpl(AggressiveInlining)]
        public Floats Of(Floats display)
        {
            Floats root = Sqrt(display);
            Floats even = MulAdd(MulAdd(MulAdd(c6, display, c4), display, c2), display, c0);
            Floats odd = MulAdd(MulAdd(c5, display, c3), display, c1);
            return display * MulAdd(odd, root, even);
        }
    }

    /// <summary>2 ^ (exponent × log2 x), for any exponent.</summary>
    private readonly struct LogarithmCurve(double exponent, double full) : IGammaCurve
    {
        private const int RootOfHalf = 0x3F3504F3, FractionBits = 23;
        private const float Ln2 = 0.69314718f;

        private readonly Floats power = new((float)exponent), scale = new((float)full);

        [MethodImpl(AggressiveInlining)]
        public Floats Of(Floats display)
        {
            // display is m × 2^octave with m from 0.71 to 1.41, and ln m is 2 artanh t.
            Ints bits = Vector.AsVectorInt32(display), octave = (bits - new Ints(RootOfHalf)) >> FractionBits;
            Floats m = Vector.AsVectorSingle(bits - (octave << FractionBits)), t = (m - 1) / (m + 1), t2 = t * t;
            Floats series = MulAdd(MulAdd(MulAdd(t2, new(2 / (7 * Ln2)), new(2 / (5 * Ln2))), t2, new(2 / (3 * Ln2))), t2, new(2 / Ln2));
            Floats octaves = Max(MulAdd(t, series, ToFloats(octave)) * power, -60), whole = Vector.Round(octaves);

            Floats u = (octaves - whole) * Ln2, rest = MulAdd(MulAdd(u, new(1f / 720), new(1f / 120)), u, new(1f / 24));
            rest = MulAdd(MulAdd(MulAdd(MulAdd(rest, u, new(1f / 6)), u, new(0.5f)), u, Floats.One), u, Floats.One);
            return Where(display > 0, Vector.AsVectorSingle(Vector.AsVectorInt32(rest) + (ToInts(whole) << FractionBits)) * scale);
        }
    }
}
