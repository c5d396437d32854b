namespace Cascade.Core.Playback.Buses;

/// <summary>
/// How much of a supply's current is spoken for, in mA beyond what its chips draw at rest. The threads of its buses share it, and it
/// outlasts edits.
/// </summary>
internal sealed class SupplyLedger
{
    private readonly Lock gate = new();
    private double total;

    /// <summary>Raises what a caller holds to what it wants, as far as the others leave room, and gives how much it may use.</summary>
    public double Reserve(ref double held, double wanted, double capacity)
    {
        lock (gate)
        {
            double granted = Math.Min(wanted, capacity - (total - held));
            Hold(ref held, Math.Max(held, granted));
            return granted;
        }
    }

    /// <summary>Sets what a caller holds, whether or not there is room.</summary>
    public void Hold(ref double held, double milliamps)
    {
        lock (gate)
        {
            total += milliamps - held;
            held = milliamps;
        }
    }
}
