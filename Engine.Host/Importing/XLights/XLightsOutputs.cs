using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>An output for the show's channels from <c>First</c> up to <c>End</c>, counted from 0.</summary>
internal sealed class XLightsOutput(string wantedName, int first, int end, YamlFlowMapping keys)
{
    public string WantedName => wantedName;

    public int First => first;

    public int End => end;

    public YamlFlowMapping Keys => keys;

    /// <summary>Why it sends nothing; null if it does send.</summary>
    public string? WhySilent { get; private init; }

    public static XLightsOutput Silent(string name, int first, int end, string why) =>
        new(name, first, end, new() { { "protocol", "none" } }) { WhySilent = why };
}

/// <summary>Makes outputs of xLights' networks. Every channel has one, also those past the last controller.</summary>
internal sealed class XLightsOutputs
{
    private const int SacnPriority = 100, UsualUniverseSize = 510;

    private readonly List<XLightsOutput> outputs = [];
    private readonly HashSet<(string Type, HostAndPort Host, int Universe)> sent = [];
    private readonly int[] ends;
    private readonly bool sync;

    public XLightsOutputs(XLightsNetworks networks)
    {
        sync = networks.SendsSync;
        List<List<XLightsNetwork>> runs = [];
        foreach (XLightsNetwork network in networks.All.Where(network => network.Channels > 0))
        {
            if (runs is [.., var run] && Continues(run, network))
                run.Add(network);
            else
                runs.Add([network]);
        }
        outputs.AddRange(runs.Select(OutputFor));
        outputs.Add(XLightsOutput.Silent("no controller", networks.Channels, int.MaxValue, "its models lie past the last controller"));
        ends = [.. outputs.Select(output => output.End)];
    }

    /// <summary>The output that has a channel, counted from 0.</summary>
    public XLightsOutput At(int channel) => outputs[Array.BinarySearch(ends, channel) is var found && found < 0 ? ~found : found + 1];

    // An output's universes follow one another, and all but the last are equally long.
    private static bool Continues(List<XLightsNetwork> run, XLightsNetwork next)
    {
        XLightsNetwork first = run[0], last = run[^1];
        if (next.Controller != first.Controller || (next.Type, next.IsActive) != (first.Type, first.IsActive) || next.Host != first.Host)
            return false;
        return next.Type is "E131" or "ARTNET" && next.IsActive
            ? next.Universe == last.Universe + 1 && last.Channels == first.Channels && next.Channels <= first.Channels
            : next.Type is not ("DDP" or "OPC");
    }

    private XLightsOutput OutputFor(List<XLightsNetwork> run)
    {
        XLightsNetwork network = run[0];
        string name = network.Controller?.Text("Name") ?? network.Attributes.Text("Description") ?? network.Host ?? "null output";
        if (WhyUndrivable(run) is { } why)
            return XLightsOutput.Silent(name, network.First, run[^1].End, why);

        string host = Spelling.Same(network.Host!, "multicast") ? "multicast" : network.Host!;
        string protocol = network.Type == "E131" ? "sacn" : network.Type.ToLowerInvariant();
        var keys = new YamlFlowMapping { { "protocol", protocol }, { "host", host } };
        if (network.Type is "E131" or "ARTNET")
        {
            keys.Add("universe", network.Universe);
            keys.Add("channels-per-universe", run.Count > 1 || network.Channels > UsualUniverseSize ? network.Channels : null,
                UsualUniverseSize);
            keys.Add("sync", sync, true);
        }
        if (network.Type == "E131")
            keys.Add("priority", Math.Clamp((network.Controller ?? network.Attributes).Number("Priority", SacnPriority), 0, 200),
                SacnPriority);
        if (network.Type == "DDP" && network.Attributes.IsOn("KeepChannelNumbers"))
            keys.Add("first-channel", network.First + 1, 1);
        return new(name, network.First, run[^1].End, keys);
    }

    private string? WhyUndrivable(List<XLightsNetwork> run)
    {
        XLightsNetwork network = run[0];
        if (network.Type == "NULL")
            return "it is a null output in xLights";
        if (network.Type is not ("E131" or "ARTNET" or "DDP" or "OPC"))
            return $"Cascade does not speak its protocol, {Spelling.Quote(network.Type)}";
        if (!network.IsActive)
            return "it is inactive in xLights";
        if (HostOf(network) is not { } host)
            return $"its address, {Spelling.Quote(network.Host ?? "")}, is not one that can be sent to";
        if (network.Type == "DDP")
            return null;
        if (network.Type == "OPC")
            return sent.Add((network.Type, host, 0)) ? null : "another controller has the same address";
        var (lowest, highest) = network.Type == "E131" ? (1, SacnPacket.HighestUniverse) : (0, short.MaxValue);
        if (network.Universe < lowest || run[^1].Universe > highest || network.Channels > Universes.MostChannels)
            return "the number or the size of its universes is out of range";
        if (run.Exists(each => sent.Contains((each.Type, host, each.Universe))))
            return "another controller has the same address and universe";
        sent.UnionWith(run.Select(each => (each.Type, host, each.Universe)));
        return null;
    }

    private static HostAndPort? HostOf(XLightsNetwork network)
    {
        try
        {
            return network.Host is null || (network.Type != "E131" && Spelling.Same(network.Host, "multicast"))
                ? null
                : HostAndPort.Parse(network.Host, usualPort: 1);
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
