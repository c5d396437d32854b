using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>The sun passing an altitude, in degrees, on its way up or down.</summary>
internal readonly record struct SunEvent(double Altitude, bool IsRising)
{
    public static IReadOnlyDictionary<string, SunEvent> ByName { get; } = new Dictionary<string, SunEvent>(Reading.Spelling.Comparer)
    {
        ["dawn"] = new(-6, IsRising: true),
        ["sunrise"] = new(-0.833, IsRising: true),
        ["sunset"] = new(-0.833, IsRising: false),
        ["dusk"] = new(-6, IsRising: false),
    };
}

/// <summary>Beyond the polar circles the sun may stay short of an event all day, or have been past it all along.</summary>
internal enum SunCrossing { Happens, NeverReached, LongPast }

/// <summary>When something happens on a day. What does not happen is placed at the sun's nearest turning point, noon or midnight.</summary>
internal readonly record struct DailyOccurrence(Instant At, SunCrossing Passing = SunCrossing.Happens);

/// <summary>The sun as seen from a place, by NOAA's solar equations. Angles are in degrees, north and east positive.</summary>
internal readonly record struct Sun(double Latitude, double Longitude)
{
    private static readonly Instant Epoch = Instant.FromUtc(2000, 1, 1, 12, 0);

    /// <summary>The event of the solar day whose noon is nearest to <paramref name="midday"/>, to a whole second.</summary>
    public DailyOccurrence Find(SunEvent wanted, Instant midday)
    {
        double day = Math.Round((midday - Epoch).TotalDays + (Longitude / 360));
        double noon = TurningPoint(day), midnight = TurningPoint(day + (wanted.IsRising ? -0.5 : 0.5));
        if (AltitudeAt(noon) < wanted.Altitude)
            return new(ToInstant(noon), wanted.IsRising ? SunCrossing.NeverReached : SunCrossing.LongPast);
        if (AltitudeAt(midnight) > wanted.Altitude)
            return new(ToInstant(midnight), wanted.IsRising ? SunCrossing.LongPast : SunCrossing.NeverReached);

        // Bisection holds up where the sun only grazes the horizon; the usual formula for the hour angle does not.
        double above = noon, below = midnight;
        while (Math.Abs(above - below) > 0.25 / NodaConstants.SecondsPerDay)
        {
            double middle = (above + below) / 2;
            if (AltitudeAt(middle) > wanted.Altitude)
                above = middle;
            else
                below = middle;
        }
        return new(ToInstant(above));
    }

    /// <summary>How far the sun has climbed from <paramref name="lowest"/> degrees to that day's highest, from 0 to 1.</summary>
    public double HeightAt(Instant time, double lowest)
    {
        // A winter sun that barely rises is not taken for a full day.
        const double LowestNoon = 10;
        double days = (time - Epoch).TotalDays, noon = Math.Max(90 - Math.Abs(Latitude - PositionAt(days).Declination), LowestNoon);
        return Math.Clamp((AltitudeAt(days) - lowest) / (noon - lowest), 0, 1);
    }

    private static Instant ToInstant(double days) => Epoch + Duration.FromSeconds(Math.Round(days * NodaConstants.SecondsPerDay));

    // The declination, and the equation of time as an angle, some days after the epoch.
    private static (double Declination, double Lead) PositionAt(double days)
    {
        double t = days / 36_525;
        double meanLongitude = 280.46646 + (t * (36_000.76983 + (t * 0.0003032)));
        double anomaly = 357.52911 + (t * (35_999.05029 - (t * 0.0001537)));
        double centre = (Sin(anomaly) * (1.914602 - (t * (0.004817 + (t * 0.000014)))))
            + (Sin(2 * anomaly) * (0.019993 - (t * 0.000101))) + (Sin(3 * anomaly) * 0.000289);
        double node = 125.04 - (1934.136 * t);
        double longitude = meanLongitude + centre - 0.00569 - (0.00478 * Sin(node));
        double tilt = 23.4392911 - (t * 0.0130042) + (0.00256 * Cos(node));
        double ascension = double.RadiansToDegrees(Math.Atan2(Cos(tilt) * Sin(longitude), Cos(longitude)));
        double lead = meanLongitude - 0.00572 - ascension - (0.00478 * Sin(node) * Cos(tilt));
        return (Asin(Sin(tilt) * Sin(longitude)), Math.IEEERemainder(lead, 360));
    }

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);

    private static double Asin(double sine) => double.RadiansToDegrees(Math.Asin(Math.Clamp(sine, -1, 1)));

    // Solar noon for a whole day, and solar midnight for a half.
    private double TurningPoint(double day)
    {
        double mean = day - (Longitude / 360);
        return mean - (PositionAt(mean).Lead / 360);
    }

    private double AltitudeAt(double days)
    {
        var (declination, lead) = PositionAt(days);
        double hourAngle = (days % 1 * 360) + Longitude + lead;
        return Asin((Sin(Latitude) * Sin(declination)) + (Cos(Latitude) * Cos(declination) * Cos(hourAngle)));
    }
}
