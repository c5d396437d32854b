using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using NodaTime;

namespace Cascade.Effects.Washes;

internal enum DaylightTimeSource { Layer, Real, Sun }

[Effect("daylight", EffectCategory.Wash, "White light through a day: dim and warm at midnight, bright and cool at noon.")]
internal sealed class Daylight(EffectParameters p) : Effect
{
    private static readonly double TwilightAltitude = SunEvent.ByName["dawn"].Altitude;

    private static readonly ValueParser<TimeSpan> Length = ScalarParsers.Time.Then(time =>
        time >= TimeSpan.FromSeconds(1) ? time : throw new BadInputException("this day is too short; write 1s or more"));

    private readonly Animated<float> warm = p.Number("warm", 1900, 1000, 15_000, "The colour temperature at midnight.", "K");
    private readonly Animated<float> cool = p.Number("cool", 6500, 1000, 15_000, "The colour temperature at noon.", "K");
    private readonly Animated<float> depth = p.Fraction("depth", 0.5, "How far it dims at midnight.");
    private readonly DaylightTimeSource clock = p.Choice("clock", DaylightTimeSource.Layer,
        "What it follows: the layer's own time, the real time of day, or the height of the sun at the show's location.");

    private readonly TimeSpan day =
        p.Section.Get("day", Length, "1m", "With clock: layer, from midnight at the layer's start to the next.");
    private readonly IntegratedRate motion = p.Speed();
    private readonly GeoLocation location = p.Extensions.Find<GeoLocation>() ?? GeoLocation.OfThisComputer;

    private Rgba colour;
    private ChangeDetector<(float, float, float)> painted;

    public override void Bind(Canvas canvas)
    {
        SectionReader section = p.Section;
        if (clock == DaylightTimeSource.Sun && !location.HasSun)
            section.Diagnostics.ReportMissing(section.PlaceOf("clock"), "add 'latitude' and 'longitude' to 'location' for the sun");
        foreach (string key in ((string[])["day", "speed"]).Where(key => clock != DaylightTimeSource.Layer && section.Has(key)))
            section.Diagnostics.Warn(section.PlaceOf(key), $"'{key}' does nothing with clock: {Spelling.Of(clock)}; remove it");
    }

    public override void Prepare(in FrameContext frame)
    {
        float height = clock switch
        {
            DaylightTimeSource.Sun => (float)location.Sun!.Value.HeightAt(frame.Now, TwilightAltitude),
            DaylightTimeSource.Real => HeightAt((float)frame.Now.InZone(location.TimeZone).TickOfDay / NodaConstants.TicksPerDay),
            _ => HeightAt(motion.Phase(day.TotalSeconds)),
        };
        // Equal steps of the reciprocal look equal.
        Rgba white = Colour.FromKelvin(1 / float.Lerp(1 / warm.Value, 1 / cool.Value, height));
        colour = white.Dimmed(All(1 - (depth * (1 - height))));
    }

    public override bool HasMoved(bool haveRatesMoved) => painted.ChangeTo((colour.R[0], colour.G[0], colour.B[0]));

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
            pixels.Paint(colour);
    }

    private static float HeightAt(float shareOfDay) => 0.5f - (0.5f * float.CosPi(2 * shareOfDay));
}
