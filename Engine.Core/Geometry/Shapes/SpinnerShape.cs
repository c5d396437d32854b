using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Straight arms around (0, 0).</summary>
internal static class SpinnerShape
{
    private enum ArmEnd { Center, Tip }

    public static FixtureShape? Read(SectionReader spinner)
    {
        var statedArms = spinner.Required("arms", ShapeKeys.Count, "How many arms it has.");
        var statedPixels = spinner.Required("pixels-per-arm", ShapeKeys.Count, "How many pixels each arm has.");
        double hollow =
            spinner.Get("hollow", CoordinateParsers.Length(least: 0), "1", "The distance from its centre to the nearest pixels.");
        double degrees = spinner.Get("degrees", ScalarParsers.Number(1, 360, "degrees"), "360", "How much of a circle the arms fill.");
        double angle = spinner.Get("angle", CoordinateParsers.Angle, "0", "Where its first arm points, in degrees clockwise from the top.");
        int sense = ShapeKeys.Sense(spinner);
        bool fromTip = spinner.Get("start", ScalarParsers.Choice<ArmEnd>(), "center", "Where the wire enters an arm.") == ArmEnd.Tip;
        bool serpentine = ShapeKeys.Serpentine(spinner, "arm"), alternate = ShapeKeys.Alternate(spinner, "arm");
        if (statedArms is not { Value: var arms } || statedPixels is not { Value: var pixels })
            return null;

        double step = degrees / (degrees < 360 ? Math.Max(arms - 1, 1) : arms);
        return FixtureShape.Of((double)arms * pixels, i =>
        {
            var (arm, onArm) = Math.DivRem(i, pixels);
            int place = ShapeKeys.PlaceOnStrand(onArm, pixels, alternate);
            bool inwards = fromTip != (serpentine && arm % 2 == 1);
            return ConcentricShape.Polar(hollow + (inwards ? pixels - 1 - place : place), (angle + (sense * arm * step)) / 360);
        });
    }
}
