using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>What a bus has to carry when everything on it changes in every frame.</summary>
internal sealed record BusLoadEstimate(string Bus, IReadOnlyList<Output> Outputs, double Fps)
{
    public TimeSpan WireTime => Outputs[0].Link.IsParallel
        ? Outputs.Max(output => output.Link.WireTime)
        : new(Outputs.Sum(output => output.Link.WireTime.Ticks));

    /// <summary>The share of the time that the wire is busy; above 1, frames are skipped.</summary>
    public double Load => WireTime.TotalSeconds * Fps;

    /// <summary>Frames a second.</summary>
    public double HighestRate => 1 / Math.Max(WireTime.TotalSeconds, 1e-6);

    public Diagnostic? Warning => Load <= 1 ? null : new(Outputs[0].Place,
        $"{Bus} carries at most {Math.Floor(HighestRate * 10) / 10} frames a second, so it skips some of the {Quantities.Format(Fps)}; "
        + $"write fps: {Quantities.Format(HighestRate >= 1 ? Math.Floor(HighestRate) : Math.Floor(HighestRate * 100) / 100)}, "
        + $"or {Outputs.MaxBy(output => output.Link.WireTime)!.Link.HowToSpeedUp}");

    public static IReadOnlyList<BusLoadEstimate> Of(Show show) =>
        [.. show.Rig.Outputs.GroupBy(output => output.Link.Bus).Select(bus => new BusLoadEstimate(bus.Key, [.. bus], show.Rate.PerSecond))];
}
