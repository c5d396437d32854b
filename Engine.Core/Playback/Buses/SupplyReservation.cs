using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// What some outputs that change at one instant hold of their supply: one output, or a supply's outputs on a parallel bus. Buses run at
/// their own rates, so one may still show an old frame when another gets the new. Each therefore holds the larger of its old and its new
/// current until the new is shown, and is dimmed further for as long as the others have not yet made room. Its bus's thread calls it.
/// </summary>
internal sealed class SupplyReservation(Supply supply, SupplyLedger ledger, OutputRunner[] runners)
{
    // In mA, for the error of the ledger's sums.
    private const double Tolerance = 1e-6;

    private double held;

    /// <summary>Before frames are converted.</summary>
    public void Reserve()
    {
        double staying = 0, wanted = 0;
        foreach (OutputRunner runner in runners)
        {
            if (runner.IsSending)
                wanted += runner.ShareMilliamps;
            else
                staying += runner.ShownMilliamps;
        }
        double granted = ledger.Reserve(ref held, staying + wanted, supply.LedMilliamps) - staying;
        foreach (OutputRunner runner in runners)
            runner.SupplyGranted = wanted > 0 && granted < wanted - Tolerance ? Math.Max(granted, 0) / wanted : 1;
    }

    /// <summary>Gives back all that is not needed: after frames are converted, and again once they are shown.</summary>
    public void Trim()
    {
        double shown = 0, next = 0;
        foreach (OutputRunner runner in runners)
        {
            shown += runner.ShownMilliamps;
            next += runner.NextMilliamps;
        }
        ledger.Hold(ref held, Math.Max(shown, next));
    }

    /// <summary>When the outputs are closed, or others have taken them over.</summary>
    public void Release() => ledger.Hold(ref held, 0);
}
