using Cascade.Core.Outputs;

namespace Cascade.Tests.Core.Playback;

/// <summary>A link with the traits that a test needs.</summary>
internal sealed record TestLink : OutputLink
{
    public bool Parallel { get; init; }

    public double Rate { get; init; } = double.PositiveInfinity;

    public CurrentDraw? Draw { get; init; }

    public override string Bus => "test";

    public override TimeSpan WireTime => TimeSpan.FromMilliseconds(1);

    public override bool IsParallel => Parallel;

    public override bool RepeatsForDither => Parallel;

    public override double MaxRate => Rate;

    public override CurrentDraw? Power => Draw;
}
