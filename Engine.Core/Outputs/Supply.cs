namespace Cascade.Core.Outputs;

/// <summary>A power supply that several outputs share. The current of each of them is known.</summary>
internal sealed record Supply(string Name, double MaxMilliamps, IReadOnlyList<Output> Outputs)
{
    /// <summary>What is left for the LEDs when the chips have had their own.</summary>
    public double LedMilliamps { get; } = Math.Max(MaxMilliamps - Outputs.Sum(output => output.Link.Power!.AtRest), 0);

    /// <summary>The most that its outputs would draw without it, each within its own limit.</summary>
    public double WorstMilliamps =>
        Outputs.Sum(output => Math.Min(output.WorstMilliamps!.Value, output.Colour.MaxMilliamps ?? double.PositiveInfinity));
}
