using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Cascade.Core.Compositing.BlendFormulas;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

/// <summary>How a layer is laid over those below it.</summary>
internal abstract class Blend
{
    public static Blend Normal { get; } = new FormulaBlend<Replace>();

    public static ValueParser<Blend> Parser { get; } = ScalarParsers.Choice<Blend>("blend",
        ("normal", Normal), ("add", Of<Add>()), ("multiply", Of<Multiply>()), ("screen", Of<Screen>()), ("overlay", Of<Overlay>()),
        ("darken", Of<Darken>()), ("lighten", Of<Lighten>()), ("color-dodge", Of<Dodge>()), ("color-burn", Of<Burn>()),
        ("hard-light", Of<HardLight>()), ("soft-light", Of<SoftLight>()), ("difference", Of<Difference>()), ("exclusion", Of<Exclusion>()));

    private interface IBackdrop
    {
        /// <summary>A plane's new values, with a colour laid on it.</summary>
        static abstract Floats Lay(ref float plane, nuint at, Floats above, Floats alpha);
    }

    /// <summary>
    /// Lays a painted block over a frame, from pixel <paramref name="at"/> on. It writes no other pixel, so other threads may be drawing
    /// those beside it.
    /// </summary>
    public abstract void Apply(PixelBlock block, float opacity, Frame frame, int at);

    /// <summary>The same over black, whatever the frame holds there. For a bottom layer that saves clearing and reading it.</summary>
    public abstract void ApplyOverBlack(PixelBlock block, float opacity, Frame frame, int at);

    private static FormulaBlend<TFormula> Of<TFormula>() where TFormula : struct, IBlendFormula => new();

    private sealed class FormulaBlend<TFormula> : Blend where TFormula : struct, IBlendFormula
    {
        public override void Apply(PixelBlock block, float opacity, Frame frame, int at) => Apply<OverFrame>(block, opacity, frame, at);

        public override void ApplyOverBlack(PixelBlock block, float opacity, Frame frame, int at) =>
            Apply<OverBlack>(block, opacity, frame, at);

        private static void Apply<TBackdrop>(PixelBlock block, float opacity, Frame frame, int at) where TBackdrop : struct, IBackdrop
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(at + block.Count, frame.Pixels);
            ref float r = ref frame.R[at], g = ref frame.G[at], b = ref frame.B[at];
            PixelBlock.PixelVector first = block.At(0);
            Floats strength = All(opacity);
            int rest = block.Count % Floats.Count;
            nuint whole = (uint)(block.Count - rest);
            for (nuint i = 0; i < whole; i += (uint)Floats.Count)
            {
                Rgba above = first.At(i).Painted;
                Floats alpha = Saturate(above.A) * strength;
                TBackdrop.Lay(ref r, i, above.R, alpha).StoreUnsafe(ref r, i);
                TBackdrop.Lay(ref g, i, above.G, alpha).StoreUnsafe(ref g, i);
                TBackdrop.Lay(ref b, i, above.B, alpha).StoreUnsafe(ref b, i);
            }
            if (rest == 0)
                return;

            Rgba last = first.At(whole).Painted;
            Floats lastAlpha = Saturate(last.A) * strength;
            StoreFirst(rest, TBackdrop.Lay(ref r, whole, last.R, lastAlpha), ref Unsafe.Add(ref r, whole));
            StoreFirst(rest, TBackdrop.Lay(ref g, whole, last.G, lastAlpha), ref Unsafe.Add(ref g, whole));
            StoreFirst(rest, TBackdrop.Lay(ref b, whole, last.B, lastAlpha), ref Unsafe.Add(ref b, whole));
        }

        [MethodImpl(AggressiveInlining)]
        private static void StoreFirst(int count, Floats values, ref float to)
        {
            for (int i = 0; i < count; i++)
                Unsafe.Add(ref to, i) = values[i];
        }

        private struct OverFrame : IBackdrop
        {
            [MethodImpl(AggressiveInlining)]
            public static Floats Lay(ref float plane, nuint at, Floats above, Floats alpha)
            {
                Floats below = Vector.LoadUnsafe(ref plane, at);
                return Mix(below, TFormula.Of(below, Saturate(above)), alpha);
            }
        }

        private struct OverBlack : IBackdrop
        {
            [MethodImpl(AggressiveInlining)]
            public static Floats Lay(ref float plane, nuint at, Floats above, Floats alpha) =>
                TFormula.Of(default, Saturate(above)) * alpha;
        }
    }
}
