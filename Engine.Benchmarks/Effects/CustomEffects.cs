using System.Numerics;
using BenchmarkDotNet.Attributes;
using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Core.Effects;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;
using Cascade.Effects;
using Cascade.Effects.Palettes;
using Cascade.Outputs;

namespace Cascade.Benchmarks.Effects;

/// <summary>One effect, rings in a palette that fade outwards, written as the built-in ones are and as a program's own.</summary>
public class CustomEffects : Wall
{
    private Painter builtIn = null!, custom = null!;

    [GlobalSetup]
    public void SetUp()
    {
        builtIn = PainterOf(new Library { Effects = [new("rings", EffectCategory.Wash, "", p => new BuiltInRings(p))] });
        custom = PainterOf(Library.OfEffect("rings", "Rings.", p => new CustomRings(p)));
    }

    [Benchmark(Baseline = true)]
    public void AsBuiltIn() => builtIn.Paint();

    [Benchmark]
    public void AsCustom() => custom.Paint();

    private static Floats DistanceFromMiddle(Floats x, Floats y)
    {
        Floats across = x - new Floats(0.5f), down = y - new Floats(0.5f);
        return Vector.SquareRoot((across * across) + (down * down));
    }

    private static Floats Fraction(Floats turns) => turns - Vector.Floor(turns);

    private Painter PainterOf(Library effect) =>
        new(Load(Pixels, "{effect: rings}", reader: new ShowReader(Library.CatalogueOf(BuiltInOutputs.Library, effect))));

    private sealed class BuiltInRings(EffectParameters p) : Effect
    {
        private readonly Palette palette = p.Palette("ocean");
        private readonly IntegratedRate motion = p.Speed();

        public override void Paint(PixelBlock block)
        {
            var phase = new Floats(motion.Phase(1));
            foreach (var pixels in block)
            {
                Floats distance = DistanceFromMiddle(pixels.X, pixels.Y);
                pixels.Paint(palette.At(Fraction((distance * 4) - phase)).Faded(Floats.One - distance));
            }
        }
    }

    private sealed class CustomRings(ParameterReader p) : CustomEffect
    {
        private readonly PaletteParameter palette = new(p, "ocean");
        private readonly Parameter<double> seconds = p.Speed();

        public override void Paint(PixelSpan pixels)
        {
            var phase = new Floats((float)(seconds.Value % 1));
            foreach (PixelGroup group in pixels)
            {
                Floats distance = DistanceFromMiddle(group.X, group.Y);
                var (red, green, blue, alpha) = palette.At(Fraction((distance * 4) - phase));
                group.Paint(red, green, blue, alpha * (Floats.One - distance));
            }
        }
    }
}
