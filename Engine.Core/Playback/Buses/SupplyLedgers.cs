using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Playback.Buses;

/// <summary>A ledger for each of a show's supplies.</summary>
internal sealed class SupplyLedgers
{
    private readonly Dictionary<Supply, SupplyLedger> ledgers = [];
    private readonly Dictionary<string, Supply> supplyOfOutput;

    /// <summary>A supply that keeps its name or an output keeps the ledger that it had <paramref name="before"/> an edit.</summary>
    public SupplyLedgers(IReadOnlyList<Supply> supplies, SupplyLedgers? before = null)
    {
        supplyOfOutput = supplies.SelectMany(supply => supply.Outputs, (supply, output) => (output.Name, supply)).ToDictionary();
        Dictionary<Supply, SupplyLedger> unclaimed = new(before?.ledgers ?? []);
        foreach (Supply supply in supplies)
        {
            Supply? earlier = unclaimed.Keys.FirstOrDefault(old => old.Outputs.Any(output => SupplyOf(output) == supply))
                ?? unclaimed.Keys.FirstOrDefault(old => Spelling.Same(old.Name, supply.Name));
            ledgers[supply] = earlier is not null && unclaimed.Remove(earlier, out SupplyLedger? kept) ? kept : new();
        }
    }

    public Supply? SupplyOf(Output output) => supplyOfOutput.GetValueOrDefault(output.Name);

    public SupplyLedger LedgerOf(Supply supply) => ledgers[supply];
}
