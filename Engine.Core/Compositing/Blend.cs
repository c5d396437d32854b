using System.Runtime.CompilerServices;
using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Core.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Cascade.Core.Vectors.Lanes;

namespace Cascade.Core.Compositing;

/// <summary>The separable blend modes of CSS Compositing and Blending Level 1, and <c>add</c>.</summary>
internal abstract class Blend
{
    public static Blend Normal { get; } = new By<Replace>();

    public static Kind<Blend> Kind { get; } = Kinds.Choice<Blend>("blend",
        ("normal", Normal), ("add", new By<Add>()), ("multiply", new By<Multiply>()), ("screen", new By<Screen>()),
        ("overlay", new By<Overlay>()), ("darken", new By<Darken>()), ("lighten", new By<Lighten>()),
        ("color-dodge", new By<Dodge>()), ("color-burn", new By<Burn>()), ("hard-light", new By<HardLight>()),
        ("soft-light", new By<SoftLight>()), ("difference", new By<Difference>()), ("exclusion", new By<Exclusion>()));

    private interface IFormula
    {
        static abstract Floats Of(Floats below, Floats above);
    }

    /// <summary>Lays a painted block over a frame, from pixel <paramref name="at"/> on.</summary>
    public abstract void Apply(Block block, float opacity, Frame frame, int at);

    private sealed class By<TFormula> : Blend where TFormula : struct, IFormula
    {
        public override void Apply(Block block, float opacity, Frame frame, int at)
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

    private struct Replace : IFormula
    {
        public static Floats Of(Floats below, Floats above) => above;
    }

    private struct Add : IFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below + above, 1);
    }

    private struct Multiply : IFormula
    {
        public static Floats Of(Floats below, Floats above) => below * above;
    }

    private struct Screen : IFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above);
    }

    private struct Overlay : IFormula
    {
        public static Floats Of(Floats below, Floats above) => HardLight.Of(above, below);
    }

    private struct Darken : IFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below, above);
    }

    private struct Lighten : IFormula
    {
        public static Floats Of(Floats below, Floats above) => Max(below, above);
    }

    // In these two, 0 / 0 is not a number and saturates to 0, which is the case that CSS spells out.
    private struct Dodge : IFormula
    {
        public static Floats Of(Floats below, Floats above) => Saturate(below / (1 - above));
    }

    private struct Burn : IFormula
    {
        public static Floats Of(Floats below, Floats above) => 1 - Saturate((1 - below) / above);
    }

    private struct HardLight : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above) => Select(above > 0.5f, Screen.Of(below, (above * 2) - 1), below * above * 2);
    }

    private struct SoftLight : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above)
        {
            Floats lifted = Select(below > 0.25f, Sqrt(below), ((((below * 16) - 12) * below) + 4) * below);
            return below + (((above * 2) - 1) * Select(above > 0.5f, lifted - below, below * (1 - below)));
        }
    }

    private struct Difference : IFormula
    {
        public static Floats Of(Floats below, Floats above) => Abs(below - above);
    }

    private struct Exclusion : IFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above * 2);
    }
}
