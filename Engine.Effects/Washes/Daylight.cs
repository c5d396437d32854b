using Cascade.Core.Reading;

namespace Cascade.Effects.Washes;

[Effect("daylight", EffectCategory.Wash, "White light through a day: dim and warm at midnight, bright and cool at noon.")]
internal sealed class Daylight(EffectParameters p) : Effect
{
    private static readonly ValueParser<TimeSpan> Length = ScalarParsers.Time.Then(time =>
        time >= TimeSpan.FromSeconds(1) ? time : throw new BadInputException("this day is too short; write 1s or more, or 24h"));

    private readonly Animated<float> warm = p.Number("warm", 1900, 1000, 15_000, "The colour temperature at midnight.", "K");
    private readonly Animated<float> cool = p.Number("cool", 6500, 1000, 15_000, "The colour temperature at noon.", "K");
    private readonly Animated<float> depth = p.Fraction("depth", 0.5, "How far it dims at midnight.");
    private readonly TimeSpan day =
        p.Section.Get("day", Length, "1m", "From midnight, at the layer's start, to the next; 24h is real time.");
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        float sun = 0.5f - (0.5f * float.CosPi(2 * motion.Phase(day.TotalSeconds)));
        // Equal steps of the reciprocal look equal.
        Rgba white = Colour.FromKelvin(1 / float.Lerp(1 / warm.Value, 1 / cool.Value, sun));
        Rgba colour = white.Dimmed(All(1 - (depth * (1 - sun))));
        foreach (var pixels in block)
            pixels.Paint(colour);
    }
}
