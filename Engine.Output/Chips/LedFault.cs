namespace Cascade.Outputs.Chips;

/// <summary>What is wrong with an LED.</summary>
public enum LedFaultKind
{
    /// <summary>No current flows: it is missing, badly soldered or the wrong way round.</summary>
    Open,

    /// <summary>Current flows past it.</summary>
    Shorted,
}

/// <summary>An LED that a TM2675 has found faulty.</summary>
public sealed record LedFault
{
    internal LedFault()
    {
    }

    /// <summary>What is wrong with it.</summary>
    public LedFaultKind Kind { get; internal init; }

    /// <summary>The pixel that it belongs to, from 0.</summary>
    public int Pixel { get; internal init; }

    /// <summary>The pin of its row, from SW1 to SW9.</summary>
    public int Sw { get; internal init; }

    /// <summary>The pin of its column, from CS1 to CS16.</summary>
    public int Cs { get; internal init; }
}
