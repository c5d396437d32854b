using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Vectors;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

internal enum TransitionStyle { Fade, Wipe, Dissolve, Iris, Black }

/// <summary>How one picture gives way to the next, across the whole rig.</summary>
internal sealed record Transition(TransitionStyle Style, float Degrees = 0)
{
    // The share of a dissolve for which each pixel is on its way.
    private const float DissolveEdge = 0.2f;

    public static Transition Fade { get; } = new(TransitionStyle.Fade);

    public static Transition Read(SectionReader cue) => new(
        cue.Get("transition", ScalarParsers.Choice<TransitionStyle>(), "fade",
            "How it takes over during its fade. 'black' fades through black."),
        (float)cue.Get("angle", ScalarParsers.Number(-360, 360, "degrees"), "0",
            "Which way a wipe travels, clockwise: 0 is to the right, 90 down."));

    /// <summary>Paints what is left of the old picture, to be laid over the new one.</summary>
    public void PaintOutgoing(PixelBlock block, Canvas canvas, float progress, Frame old, int at)
    {
        var (sin, cos) = float.SinCosPi(Degrees / 180);
        Vector3 way = new Vector3(cos, sin, 0) * canvas.Aspect;
        float length = Style == TransitionStyle.Iris ? canvas.Aspect.Length() / 2 : Math.Abs(way.X) + Math.Abs(way.Y);
        // A rig with no extent that way cannot be crossed, so it fades.
        TransitionStyle style = Style is TransitionStyle.Wipe or TransitionStyle.Iris && length < 1e-4f ? TransitionStyle.Fade : Style;
        float edge = style == TransitionStyle.Dissolve ? DissolveEdge : Math.Max(canvas.Pitch / length, 0.05f);
        float level = style == TransitionStyle.Black ? Math.Max(1 - (2 * progress), 0) : 1;

        foreach (var p in block)
        {
            Floats x = p.X - 0.5f, y = p.Y - 0.5f, z = p.Z - 0.5f;
            Floats left = style switch
            {
                TransitionStyle.Wipe => Ahead((((x * way.X) + (y * way.Y)) / length) + 0.5f, progress, edge),
                TransitionStyle.Iris =>
                    Ahead(Distance(x * canvas.Aspect.X, y * canvas.Aspect.Y, z * canvas.Aspect.Z) / length, progress, edge),
                TransitionStyle.Dissolve => Ahead(Hash.Unit(Hash.Of(p.Index, 0)), progress, edge),
                TransitionStyle.Black => All(Math.Min(2 - (2 * progress), 1)),
                _ => All(1 - progress),
            };
            p.Paint(new(Load(old.R, at) * level, Load(old.G, at) * level, Load(old.B, at) * level, left));
            at += Floats.Count;
        }
    }

    private static Floats Distance(Floats x, Floats y, Floats z) => Sqrt((x * x) + (y * y) + (z * z));

    // 1 before a soft edge has reached a pixel's threshold (0 to 1), and 0 once it has passed.
    private static Floats Ahead(Floats threshold, float progress, float edge) =>
        Saturate(((threshold - (progress * (1 + edge))) / edge) + 1);
}
