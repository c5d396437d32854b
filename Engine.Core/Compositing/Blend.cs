using System.Runtime.CompilerServices;
using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

/// <summary>The separable blend modes of CSS Compositing and Blending Level 1, and <c>add</c>.</summary>
internal abstract class Blend
{
    public static Blend Normal { get; } = new FormulaBlend<Replace>();

    public static ValueParser<Blend> Parser { get; } = ScalarParsers.Choice<Blend>("blend",
        ("normal", Normal), ("add", new FormulaBlend<Add>()), ("multiply", new FormulaBlend<Multiply>()), ("screen", new FormulaBlend<Screen>()),
        ("overlay", new FormulaBlend<Overlay>()), ("darken", new FormulaBlend<Darken>()), ("lighten", new FormulaBlend<Lighten>()),
        ("color-dodge", new FormulaBlend<Dodge>()), ("color-burn", new FormulaBlend<Burn>()), ("hard-light", new FormulaBlend<HardLight>()),
        ("soft-light", new FormulaBlend<SoftLight>()), ("difference", new FormulaBlend<Difference>()), ("exclusion", new FormulaBlend<Exclusion>()));

    private interface IBlendFormula
    {
        static abstract Floats Of(Floats below, Floats above);
    }

    /// <summary>Lays a painted block over a frame, from pixel <paramref name="at"/> on.</summary>
    public abstract void Apply(PixelBlock block, float opacity, Frame frame, int at);

    private sealed class FormulaBlend<TFormula> : Blend where TFormula : struct, IBlendFormula
    {
        public override void Apply(PixelBlock block, float opacity, Frame frame, int at)
        {
            float[] r = frame.R, g = frame.G, b = frame.B;
            Floats left = All(block.Count) - Floats.Indices;
            foreach (var pixels in block)
            {
                Rgba above = pixels.Painted;
                Floats alpha = Where(left > 0, Saturate(above.A) * opacity);
                Lay(r, at, above.R, alpha);
                Lay(g, at, above.G, alpha);
                Lay(b, at, above.B, alpha);
                at += Floats.Count;
                left -= Floats.Count;
            }
        }

        [MethodImpl(AggressiveInlining)]
        private static void Lay(float[] plane, int at, Floats above, Floats alpha)
        {
            Floats below = Load(plane, at);
            Store(plane, at, Mix(below, TFormula.Of(below, Saturate(above)), alpha));
        }
    }

    private struct Replace : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => above;
    }

    private struct Add : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below + above, 1);
    }

    private struct Multiply : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below * above;
    }

    private struct Screen : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above);
    }

    private struct Overlay : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => HardLight.Of(above, below);
    }

    private struct Darken : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below, above);
    }

    private struct Lighten : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Max(below, above);
    }

    // In these two, 0 / 0 is not a number and saturates to 0, which is the case that CSS spells out.
    private struct Dodge : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Saturate(below / (1 - above));
    }

    private struct Burn : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => 1 - Saturate((1 - below) / above);
    }

    private struct HardLight : IBlendFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above) => Select(above > 0.5f, Screen.Of(below, (above * 2) - 1), below * above * 2);
    }

    private struct SoftLight : IBlendFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above)
        {
            Floats lifted = Select(below > 0.25f, Sqrt(below), ((((below * 16) - 12) * below) + 4) * below);
            return below + (((above * 2) - 1) * Select(above > 0.5f, lifted - below, below * (1 - below)));
        }
    }

    private struct Difference : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Abs(below - above);
    }

    private struct Exclusion : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above * 2);
    }
}
