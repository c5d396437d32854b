using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>Lights the fixtures of some outputs one by one. Each fills in wiring order, and then stays lit for a moment.</summary>
internal sealed class FixtureIdentifyPattern : TestEffect
{
    private static readonly TimeSpan TimeEach = TimeSpan.FromSeconds(3), FillTime = TimeSpan.FromSeconds(2);

    private readonly (Fixture Fixture, int Start)[] fixtures;
    private int first, last;

    public FixtureIdentifyPattern(Rig rig, IReadOnlyList<Output> outputs)
        : base(rig.Everything)
    {
        int end = 0;
        var starts = Canvas.Fixtures.ToDictionary(fixture => fixture, fixture => (end += fixture.Count) - fixture.Count);
        HashSet<string> chosen = [.. outputs.Select(output => output.Name)];
        fixtures = [.. rig.Fixtures.Where(fixture => chosen.Contains(fixture.Output)).Select(fixture => (fixture, starts[fixture]))];
    }

    public override TimeSpan? Duration => TimeEach * fixtures.Length;

    public override string CaptionAt(TimeSpan time)
    {
        Fixture fixture = fixtures[StepAt(time, TimeEach, fixtures.Length)].Fixture;
        int before = fixture.FirstPixel;
        return Spelling.Printable($"{fixture.Name}: pixels {before + 1} to {before + fixture.Count} of {fixture.Output}");
    }

    public override void Prepare(in FrameContext frame)
    {
        var (fixture, start) = fixtures[StepAt(frame.Time, TimeEach, fixtures.Length)];
        first = start;
        last = first + (int)Math.Min(frame.Time.Ticks % TimeEach.Ticks * fixture.Count / FillTime.Ticks, fixture.Count - 1);
    }

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
        {
            Ints filled = Vector.GreaterThan(pixels.Index, new(first)) & Vector.LessThanOrEqual(pixels.Index, new(last));
            pixels.Paint(Where(Vector.Equals(pixels.Index, new(first)), Red, Where(filled, White, Black)));
        }
    }
}
