using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Playback;

/// <summary>A ledger for each of a show's supplies. One that keeps its name keeps the ledger that it had <c>before</c> an edit.</summary>
internal sealed class SupplyLedgers(IReadOnlyList<Supply> supplies, SupplyLedgers? before = null)
{
    private readonly Dictionary<string, SupplyLedger> ledgers =
        supplies.ToDictionary(supply => supply.Name, supply => before?.ledgers.GetValueOrDefault(supply.Name) ?? new(), Spelling.Comparer);

    private readonly Dictionary<string, Supply> supplyOfOutput =
        supplies.SelectMany(supply => supply.Outputs, (supply, output) => (output.Name, supply)).ToDictionary();

    public Supply? SupplyOf(Output output) => supplyOfOutput.GetValueOrDefault(output.Name);

    public SupplyLedger LedgerOf(Supply supply) => ledgers[supply.Name];
}
