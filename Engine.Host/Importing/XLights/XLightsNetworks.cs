using Cascade.Core;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Host.Importing.XLights;

/// <summary>One universe, or all the channels of a DDP or serial controller. <c>First</c> counts from 0 through the whole show.</summary>
internal sealed record XLightsNetwork(XLightsAttributes Attributes, XLightsAttributes? Controller, int First, int Channels, int Universe)
{
    public int End => First + Channels;

    /// <summary><c>E131</c>, <c>DDP</c>, <c>ARTNET</c>, <c>NULL</c>, <c>LOR</c>, …</summary>
    public string Type => (Attributes.Text("NetworkType") ?? Controller?.Text("Protocol") ?? "NULL").ToUpperInvariant();

    /// <summary>An address, a name or <c>MULTICAST</c>; for a serial controller, its port.</summary>
    public string? Host => Attributes.Text("ComPort") ?? Controller?.Text("IP");

    public bool IsActive => Controller is null
        ? !Attributes.Is("Enabled", "No")
        : !(Controller.Text("ActiveState") is null ? Controller.Is("Active", "0") : Controller.Is("ActiveState", "Inactive"));
}

/// <summary>What <c>xlights_networks.xml</c> says: the show's channels, which run through its networks in the order of the file.</summary>
internal sealed class XLightsNetworks
{
    private readonly List<XLightsNetwork> all = [];
    private readonly List<int> elementStarts = [];
    private readonly HashSet<string> proxies = [];
    private readonly Dictionary<string, int> controllerStarts = new(Spelling.Comparer), universeStarts = new(Spelling.Comparer);

    public IReadOnlyList<XLightsNetwork> All => all;

    public int Channels => all is [.., var last] ? last.End : 0;

    /// <summary>xLights ends each frame with a sync packet.</summary>
    public bool SendsSync { get; private set; }

    /// <summary>The addresses of the FPPs through which xLights reaches some or all controllers.</summary>
    public IEnumerable<string> Proxies => proxies;

    public static XLightsNetworks Parse(string text, string path)
    {
        var networks = new XLightsNetworks();
        XLightsAttributes? controller = null;
        foreach (XmlTag tag in XmlScanner.Tags(text, path))
        {
            var element = new XLightsAttributes(tag);
            if ((element.Text("FPPProxy") ?? element.Text("GlobalFPPProxy")) is { } proxy)
                networks.proxies.Add(proxy);
            if (tag.Depth == 1)
                controller = Spelling.Same(tag.Name, "Controller") ? element : null;
            if (controller == element)
                networks.controllerStarts.TryAdd(element.Text("Name") ?? "", networks.Channels);
            else if (Spelling.Same(tag.Name, "network"))
                networks.Add(element, controller);
            else if (Spelling.Same(tag.Name, "e131sync"))
                networks.SendsSync = true;
        }
        return networks;
    }

    public int? StartOfController(string name) => controllerStarts.TryGetValue(name, out int start) ? start : null;

    /// <summary>Of the first network with that universe, and with that host if one is given.</summary>
    public int? StartOfUniverse(string host, long universe) =>
        universeStarts.TryGetValue($"{host}:{universe}", out int start) ? start : null;

    /// <summary>Of a <c>network</c> element, counted from 1.</summary>
    public int? StartOfElement(long number) => number >= 1 && number <= elementStarts.Count ? elementStarts[(int)number - 1] : null;

    private void Add(XLightsAttributes element, XLightsAttributes? controller)
    {
        elementStarts.Add(Channels);
        int channels = element.Count("MaxChannels", least: 0), universes = element.Count("NumUniverses", least: 1);
        if (all.Count + universes > Limits.ImportedUniverses || Channels + ((long)channels * universes) > Limits.SequenceChannels)
        {
            throw new BadInputException($"with this network there are more than {Limits.SequenceChannels:N0} channels, or "
                + $"{Limits.ImportedUniverses:N0} universes; divide the show", element.Tag.Place);
        }
        // BaudRate is the universe, and on a serial port a speed or "n/a".
        int first = Quantities.TryNumber(element.Text("BaudRate"), out double number) ? (int)Math.Clamp(number, -1, Limits.Coordinate) : -1;
        for (int i = 0; i < universes; i++)
        {
            var network = new XLightsNetwork(element, controller, Channels, channels, first + i);
            all.Add(network);
            universeStarts.TryAdd($":{network.Universe}", network.First);
            universeStarts.TryAdd($"{network.Host}:{network.Universe}", network.First);
        }
    }
}
