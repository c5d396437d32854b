using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Signals;
using Cascade.Effects;

namespace Cascade.Tests.Effects.Looks;

/// <summary>What one effect paints on a shape, before anything is blended or clamped.</summary>
internal sealed class Film
{
    private readonly EffectInstance instance;
    private readonly Canvas canvas;
    private readonly SoundHistory? music;
    private readonly PixelBlock block = new();

    /// <summary><paramref name="layer"/> is the effect's name, and perhaps a comma and its parameters.</summary>
    public Film(Canvas canvas, string layer, SoundHistory? music = null)
    {
        this.music = music;
        string[] parts = layer.Split(',', 2);
        var document = new YamlFileText("show.yaml", $"{{{parts.ElementAtOrDefault(1)}}}", new());
        var section = new SectionReader(NestedParsers.AsMapping(YamlReader.Parse(document)));
        this.canvas = canvas;
        EffectType type = BuiltInEffects.All.Single(each => each.Name == parts[0]);
        instance = new(type, new EffectParameters(section, ShowExtensions.None, TimeSpan.Zero));
        section.RefuseOtherKeys();
        document.Diagnostics.ThrowIfErrors();
        instance.Effect.Bind(canvas);
    }

    /// <summary>What the effect said of the frame that was painted last.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>Red, green, blue and alpha.</summary>
    public Vector4[] Painted(double seconds)
    {
        var painted = new Vector4[canvas.Count];
        Paint(seconds, painted);
        return painted;
    }

    /// <summary>Over black.</summary>
    public Vector3[] Colours(double seconds) => Array.ConvertAll(Painted(seconds), pixel => pixel.AsVector3() * pixel.W);

    /// <summary>Each pixel's brightest channel, over black.</summary>
    public float[] Levels(double seconds) => Array.ConvertAll(Colours(seconds), pixel => Math.Max(pixel.X, Math.Max(pixel.Y, pixel.Z)));

    public static IEnumerable<double> Times(double length, double step, double from = 0) =>
        Enumerable.Range(0, (int)Math.Round(length / step)).Select(frame => from + (frame * step));

    public void Paint(double seconds, Span<Vector4> painted)
    {
        HasChanged = instance.Prepare(new(TimeSpan.FromSeconds(seconds)) { Sound = new(music, seconds) }, TimeSpan.Zero);
        for (int start = 0; start < canvas.Count; start += PixelBlock.Capacity)
        {
            instance.Paint(block, canvas, start, Math.Min(PixelBlock.Capacity, canvas.Count - start));
            foreach (var pixels in block)
            {
                Rgba colour = pixels.Painted;
                for (int i = 0; i < Floats.Count && pixels.Start + i < canvas.Count; i++)
                    painted[pixels.Start + i] = new(colour.R[i], colour.G[i], colour.B[i], colour.A[i]);
            }
        }
    }
}
