using Cascade.Core;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;

namespace Cascade.Host.Importing.XLights;

/// <summary>Where a model lies among the show's channels, counted from 0.</summary>
/// <param name="Start">Where its lowest string starts.</param>
/// <param name="Nodes">Each node that has a place, and its first channel.</param>
/// <param name="Warning">Why its start is a guess.</param>
internal sealed record ModelChannels(long Start, (int Node, long Channel)[] Nodes, string? Warning)
{
    public required long Lowest { get; init; }

    /// <summary>The channel after its highest.</summary>
    public required long End { get; init; }
}

/// <summary>Works out models' channels from their <c>StartChannel</c>, which may name a controller, a universe or another model.</summary>
internal sealed class StartChannelResolver
{
    private readonly XLightsNetworks networks;
    private readonly Dictionary<string, LayoutModel> byName = new(Spelling.Comparer), byExactName = [];
    private readonly Dictionary<LayoutModel, ModelChannels> resolved = [];

    private StartChannelResolver(XLightsNetworks networks) => this.networks = networks;

    public static IReadOnlyDictionary<LayoutModel, ModelChannels> Resolve(IReadOnlyList<LayoutModel> models, XLightsNetworks networks)
    {
        var starts = new StartChannelResolver(networks);
        foreach (LayoutModel model in models)
        {
            starts.byName[model.Name] = model;
            starts.byExactName[model.Name] = model;
        }

        // Depth first, without recursion: a chain can be as long as the layout. In a circle, one finds the next unresolved.
        HashSet<LayoutModel> opened = [];
        Stack<LayoutModel> waiting = new(models.Reverse());
        while (waiting.TryPeek(out LayoutModel? model))
        {
            if (opened.Add(model))
            {
                var needed = WrittenStarts(model).Select(starts.ModelIn).OfType<LayoutModel>();
                foreach (LayoutModel other in needed.Where(other => !opened.Contains(other)))
                    waiting.Push(other);
            }
            else if (!starts.resolved.ContainsKey(waiting.Pop()))
            {
                starts.resolved[model] = starts.ChannelsOf(model);
            }
        }
        return starts.resolved;
    }

    // One for the whole model, or with Advanced="1" one for each string.
    private static string[] WrittenStarts(LayoutModel model)
    {
        XLightsAttributes attributes = model.Attributes;
        int most = ModelKinds.IsCustom(ModelKinds.Of(attributes)) ? int.MaxValue : model.Model?.Shape.Strings ?? 1;
        string[] own = attributes.IsOn("Advanced")
            ? [.. Enumerable.Range(1, most).Select(i => attributes.Text($"String{i}")).TakeWhile(text => text is not null).OfType<string>()]
            : [];
        return own.Length > 0 ? own : [attributes.Text("StartChannel") ?? "1"];
    }

    // A name may have colons in it.
    private static (string Before, long? Number) Split(string text) =>
        text.LastIndexOf(':') is var colon && Quantities.TryNumber(text.AsSpan(colon + 1).Trim(), out double number)
            ? (text[..Math.Max(colon, 0)].Trim(), (long)Math.Clamp(number, -Limits.Coordinate, Limits.Coordinate))
            : (text, null);

    private LayoutModel? ModelIn(string start) => Split(start).Before is ['>' or '<' or '@', .. var name]
        ? byExactName.GetValueOrDefault(name.Trim()) ?? byName.GetValueOrDefault(name.Trim())
        : null;

    private ModelChannels ChannelsOf(LayoutModel model)
    {
        string[] written = WrittenStarts(model);
        long?[] found = [.. written.Select(Evaluate)];
        string? warning = Array.IndexOf(found, null) is >= 0 and int bad
            ? $"its start channel, {Spelling.Quote(written[bad])}, names nothing or leads in a circle, so it starts at 1 as in xLights"
            : written.Select(ModelIn).OfType<LayoutModel>().Any(other => other.Model is null || resolved[other].Warning is not null)
                ? "its start channel follows from a model whose channels are not known, so it may be wrong"
                : null;
        long[] starts = [.. found.Select(start => start ?? 0)];
        (int Node, long Channel)[] nodes =
            model.Model is { Shape.IsEmpty: false } read ? [.. NodesOf(read, read.Shape.Strings == 1 ? [starts.Min()] : starts)] : [];
        return new(starts.Min(), nodes, warning)
        {
            Lowest = nodes.Length > 0 ? nodes.Min(node => node.Channel) : starts.Min(),
            End = nodes.Length > 0 ? nodes.Max(node => node.Channel) + model.Model!.Order.Length : starts.Min(),
        };
    }

    private static IEnumerable<(int Node, long Channel)> NodesOf(XLightsModel model, long[] starts)
    {
        long channel = 0;
        for (int i = 0; i < model.Shape.Strings; i++)
        {
            channel = i < starts.Length ? starts[i] : channel + (model.Shape.SpareNodes * model.Order.Length);
            for (int node = model.FirstNodeOf(i); node < model.FirstNodeOf(i + 1); node++, channel += model.Order.Length)
            {
                if (Fixture.IsUsed(model.Shape.Lights[node]))
                    yield return (node, channel);
            }
        }
    }

    private long? Evaluate(string start)
    {
        var (before, number) = Split(start);
        ModelChannels? other = ModelIn(start) is { } model ? resolved.GetValueOrDefault(model) : null;
        long? origin = before switch
        {
            "" => 0,
            ['!', .. var controller] => networks.StartOfController(controller.Trim()),
            ['>' or '<', ..] => other?.End,
            ['@', ..] => other?.Lowest,
            ['#', .. var address] => Split(address) is (var host, { } universe) ? networks.StartOfUniverse(host, universe) : null,
            _ => Split(before) is ("", { } element) ? networks.StartOfElement(element) : null,
        };
        return origin + (number ?? 1) - 1 is >= 0 and var channel ? channel : null;
    }
}
