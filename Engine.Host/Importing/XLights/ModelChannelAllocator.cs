using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Nodes of a model that make one fixture: they follow one another on one output. A node of -1 is a hole.</summary>
internal sealed record ModelFixture(XLightsOutput Output, int FirstChannel, string Order, List<int> Nodes)
{
    public int End => FirstChannel + (Nodes.Count * Order.Length);
}

/// <summary>A model's fixtures. <c>IsRest</c> marks what remains of a model that shares its other channels.</summary>
internal sealed record AllocatedModel(LayoutModel Model, IReadOnlyList<ModelFixture> Parts, bool IsRest);

/// <summary>Gives each channel to one model, and cuts models where a fixture cannot go on: at another output or another model.</summary>
internal sealed class ModelChannelAllocator(
    IReadOnlyDictionary<LayoutModel, ModelChannels> channels, XLightsOutputs outputs, ImportReport report)
{
    // In pixels. A longer hole is cheaper as two fixtures.
    private const int LongestHole = 4096;

    private readonly LayoutModel?[] owners =
        new LayoutModel?[channels.Values.Select(model => model.End).Where(end => end <= Limits.SequenceChannels).DefaultIfEmpty().Max()];

    /// <summary>In the order of the layout, with empty ones last. Models that are left out go to the report.</summary>
    public IReadOnlyList<AllocatedModel> Allocate(IReadOnlyList<LayoutModel> models)
    {
        var reasons = models.ToDictionary(model => model, WhyLeftOut);
        Dictionary<LayoutModel, (int Node, int Channel)[]> claimed = [];
        List<LayoutModel> sharing = [];
        // Of models that share channels, the one that starts first keeps them, and of those the longest.
        foreach (LayoutModel model in models.Where(model => reasons[model] is null)
            .OrderBy(model => (channels[model].Warning is not null, channels[model].Lowest, -channels[model].End)))
        {
            if (channels[model].Nodes.Select(node => OwnerOf(model, node.Channel)).FirstOrDefault(owner => owner is not null) is { } other)
            {
                reasons[model] = $"it shares channels with {Spelling.Quote(other.Name)}, whose fixture drives them";
                sharing.Add(model);
            }
            else
            {
                claimed[model] = ClaimFreeNodes(model);
            }
        }
        foreach (LayoutModel model in sharing.Where(model => channels[model].Warning is null))
            claimed[model] = ClaimFreeNodes(model);

        foreach (LayoutModel model in models)
        {
            string rest = claimed.GetValueOrDefault(model) is [_, ..] ? "; its other channels are a fixture marked (rest)" : "";
            if (reasons[model] is { } reason)
                report.Skipped.Add(new(model.Name, reason + rest));
            if (channels[model].Warning is { } warning && WhyLeftOut(model) is null)
                report.Note(model.Name, warning);
        }
        return
        [
            .. from model in models
               where claimed.GetValueOrDefault(model) is [_, ..]
               select new AllocatedModel(model, PartsOf(model.Model!.Order, claimed[model]), IsRest: reasons[model] is not null),
            .. Placeholders(models.Where(model => model.IsEmpty && reasons[model] is null)),
        ];
    }

    // One channel each, after those of all other models, so that no sequence lights them.
    private IEnumerable<AllocatedModel> Placeholders(IEnumerable<LayoutModel> empty)
    {
        var output = XLightsOutput.Silent("empty models", owners.Length, int.MaxValue, "its models have no nodes");
        return empty.Select((model, index) => new AllocatedModel(model, [new(output, output.First + index, "w", [0])], IsRest: false));
    }

    private string? WhyLeftOut(LayoutModel model) =>
        model.Attributes.Is("Active", "0") ? "it is inactive in xLights"
        : model.Attributes.Text("ShadowModelFor") is { } original ? $"it is a shadow of {Spelling.Quote(original)}"
        : model.Error ?? (channels[model].End > Limits.SequenceChannels ? $"it ends beyond channel {Limits.SequenceChannels:N0}" : null);

    private LayoutModel? OwnerOf(LayoutModel model, long firstChannel)
    {
        ReadOnlySpan<LayoutModel?> node = owners.AsSpan((int)firstChannel, model.Model!.Order.Length);
        return node.IndexOfAnyExcept((LayoutModel?)null, comparer: null) is >= 0 and int owned ? node[owned] : null;
    }

    // Strings of one model may share channels too; the first has them.
    private (int Node, int Channel)[] ClaimFreeNodes(LayoutModel model)
    {
        List<(int Node, int Channel)> nodes = [];
        foreach (var (node, channel) in channels[model].Nodes.Where(node => OwnerOf(model, node.Channel) is null))
        {
            owners.AsSpan((int)channel, model.Model!.Order.Length).Fill(model);
            nodes.Add((node, (int)channel));
        }
        return [.. nodes.OrderBy(node => node.Channel)];
    }

    private List<ModelFixture> PartsOf(string order, (int Node, int Channel)[] nodes)
    {
        List<ModelFixture> parts = [];
        foreach (var (node, first) in nodes)
        {
            // A node that lies on two outputs is a pixel on each, with some of the letters.
            for (int channel = first; channel < first + order.Length; channel = parts[^1].End)
            {
                XLightsOutput output = outputs.At(channel);
                string letters = order[(channel - first)..Math.Min(order.Length, output.End - first)];
                if (parts is [.., var last] && last.Output == output && last.Order == letters && HoleBefore(channel, last) is { } hole)
                    last.Nodes.AddRange([.. Enumerable.Repeat(-1, hole), node]);
                else
                    parts.Add(new(output, channel, letters, [node]));
            }
        }
        return parts;
    }

    // Null unless the channels between are whole pixels that no model has.
    private int? HoleBefore(int channel, ModelFixture part) =>
        Math.DivRem(channel - part.End, part.Order.Length) is ( <= LongestHole and var pixels, 0)
            && !owners.AsSpan(part.End..channel).ContainsAnyExcept((LayoutModel?)null, comparer: null)
            ? pixels
            : null;
}
