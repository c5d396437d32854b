namespace Cascade.Outputs.Pins;

/// <summary>What one GPIO does. <c>IsWired</c> is false for a pin that a bus takes although no chip is connected to it.</summary>
internal sealed record PinSignal(int Gpio, string Name, bool IsWired = false);

/// <summary>The GPIOs that one user takes together: a bus in one of its positions, or a lane or a button with its single pin.</summary>
internal sealed record PinGroup(string User, IReadOnlyList<PinSignal> Signals)
{
    public BusNode? Node { get; init; }

    /// <summary>The line of config.txt that gives the user these pins; null for a pin that Cascade takes by itself.</summary>
    public string? ConfigLine { get; init; }

    public IEnumerable<int> Gpios => Signals.Select(signal => signal.Gpio);

    public int[] SharedWith(PinGroup other) => other.User == User ? [] : [.. Gpios.Intersect(other.Gpios).Order()];
}
