using BenchmarkDotNet.Attributes;
using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;
using Cascade.Core.Vectors;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;
using Cascade.Host;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Benchmarks.Effects;

/// <summary>Shaders against the same formulas written as effects.</summary>
public class Shaders : Wall
{
    private static readonly Dictionary<string, (string Code, Func<EffectParameters, Effect> Written)> Formulas = new()
    {
        ["hues"] = ("hsv(x + phase(5), 1, 1)", p => new Hues(p)),
        ["rings"] = ("let d = length(x - 0.5, y - 0.5); let w = 0.5 + 0.5 * sin(tau * (d * 5 - phase(2))); rgb(w, w * d, 1 - w)",
            p => new Rings(p)),
        ["noise"] = ("palette(noise(x * 4, y * 4, phase(60) * 20))", p => new Marble(p)),
    };

    private Painter compiled = null!, written = null!;

    [Params("hues", "rings", "noise")]
    public string Formula { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        var (code, effect) = Formulas[Formula];
        compiled = new Painter(Load(Pixels, $"{{effect: shader, code: '{code}'}}"));
        written = new Painter(Load(Pixels, "{effect: written}",
            reader: new ShowReader(BuiltInCatalogue.Catalogue with { Effects = [new("written", default, "", effect)] })));
    }

    [Benchmark]
    public void Compiled() => compiled.Paint();

    [Benchmark]
    public void Written() => written.Paint();

    private sealed class Hues(EffectParameters p) : Effect
    {
        private readonly IntegratedRate motion = p.Speed();

        public override void Paint(PixelBlock block)
        {
            Floats phase = All(motion.Phase(5));
            foreach (var pixels in block)
                pixels.Paint(Rgba.FromHsv(pixels.X + phase, Floats.One, Floats.One));
        }
    }

    private sealed class Rings(EffectParameters p) : Effect
    {
        private readonly IntegratedRate motion = p.Speed();

        public override void Paint(PixelBlock block)
        {
            Floats phase = All(motion.Phase(2));
            foreach (var pixels in block)
            {
                Floats x = pixels.X - 0.5f, y = pixels.Y - 0.5f, d = Sqrt((x * x) + (y * y)), w = 0.5f + (0.5f * SinTurns((d * 5) - phase));
                pixels.Paint(new(w, w * d, 1 - w));
            }
        }
    }

    private sealed class Marble(EffectParameters p) : Effect
    {
        private readonly Palette palette = p.Palette("spectrum");
        private readonly IntegratedRate motion = p.Speed();

        public override void Paint(PixelBlock block)
        {
            Floats depth = All(motion.Phase(60) * 20);
            foreach (var pixels in block)
                pixels.Paint(palette.At(0.5f + (0.5f * Noise.At(pixels.X * 4, pixels.Y * 4, depth))));
        }
    }
}
