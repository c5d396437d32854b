using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

internal interface IBlendFormula
{
    static abstract Floats Of(Floats below, Floats above);
}

/// <summary>The separable blend modes of CSS Compositing and Blending Level 1, and <c>add</c>.</summary>
internal static class BlendFormulas
{
    public struct Replace : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => above;
    }

    public struct Add : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below + above, 1);
    }

    public struct Multiply : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below * above;
    }

    public struct Screen : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above);
    }

    public struct Overlay : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => HardLight.Of(above, below);
    }

    public struct Darken : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Min(below, above);
    }

    public struct Lighten : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Max(below, above);
    }

    // In these two, 0 / 0 is not a number and saturates to 0, which is the case that CSS spells out.
    public struct Dodge : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Saturate(below / (1 - above));
    }

    public struct Burn : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => 1 - Saturate((1 - below) / above);
    }

    public struct HardLight : IBlendFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above) => Select(above > 0.5f, Screen.Of(below, (above * 2) - 1), below * above * 2);
    }

    public struct SoftLight : IBlendFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static Floats Of(Floats below, Floats above)
        {
            Floats lifted = Select(below > 0.25f, Sqrt(below), ((((below * 16) - 12) * below) + 4) * below);
            return below + (((above * 2) - 1) * Select(above > 0.5f, lifted - below, below * (1 - below)));
        }
    }

    public struct Difference : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => Abs(below - above);
    }

    public struct Exclusion : IBlendFormula
    {
        public static Floats Of(Floats below, Floats above) => below + above - (below * above * 2);
    }
}
