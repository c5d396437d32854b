using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads <c>supplies</c>.</summary>
internal static class SupplyReader
{
    /// <summary><paramref name="written"/> also names the outputs that have errors, which a supply is not blamed for.</summary>
    public static Supply[] Read(SectionReader show, NameTable<OutputDraft> written, IEnumerable<Output> valid)
    {
        var byName = valid.ToDictionary(output => output.Name);
        var outputs = new NameTable<Output>();
        foreach (var (name, _) in written.Entries)
            outputs.Add(name, byName.GetValueOrDefault(name.Text));

        Dictionary<string, FilePosition> listedAt = [];
        var supplies = show.Optional("supplies", NestedParsers.Named(NestedParsers.Section(ReadOne)),
            "Power supplies that several outputs share, by name.")?.Value;
        return [.. supplies?.Valid.Select(supply => supply.Value with { Name = supply.Name.Text }) ?? []];

        Supply? ReadOne(SectionReader supply)
        {
            var limit = supply.Required("max-current", ScalarParsers.Milliamps,
                "The most that its outputs may draw together. A frame that would draw more is dimmed by one factor on all of them.");
            var listed = supply.Required("outputs", NestedParsers.List(outputs.Reference("output").WithPlace(), Limits.Outputs),
                "The outputs that it feeds.")?.Value;
            if (listed is [])
                supply.Error("outputs", "no outputs are listed; list some, or remove the supply");
            foreach (var (output, place) in listed ?? [])
                CheckOutput(output, place);
            if (limit is null || listed is null || !supply.IsValid)
                return null;
            CurrentDraw.CheckLimit(supply, limit.Value, listed.Sum(output => output.Value.Link.Power!.AtRest));
            return new("", limit.Value, [.. listed.Select(output => output.Value)]);
        }

        void CheckOutput(Output output, FilePosition place)
        {
            string name = Spelling.Quote(output.Name);
            if (output.Link.Power is null)
                show.Diagnostics.Error(place, $"what the lights on {name} draw is not known; remove it, and set the limit in the receiver");
            else if (!listedAt.TryAdd(output.Name, place))
                show.Diagnostics.Error(place, $"{name} is already on a supply at {listedAt[output.Name]}; list it once");
        }
    }
}
