using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Writing;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.Wled;

/// <summary>
/// Makes a show of WLED's <c>cfg.json</c>: one DDP output. WLED itself applies its outputs' order, reversal and skipped LEDs.
/// </summary>
internal static class WledImport
{
    private const double UsualGamma = 2.8;

    public static void Into(ImportedShow show, LenientJson config, string folder)
    {
        LenientJson led = config["hw"]["led"], live = config["if"]["live"];
        if (led.IsMissing)
            throw new BadInputException($"{config.Path} is not WLED's configuration; name its cfg.json, from Config > Security & Updates");
        WledOutput[] outputs = WledOutput.ReadAll(led);
        if (outputs.Length == 0)
            throw new BadInputException($"{config.Path} has no LEDs; set them up in WLED's LED Preferences, and save it again");

        show.Title = "Made by 'cascade import' from a WLED configuration. Edit it as you like, or include it in other shows.";
        show.Settings.Add("name", config["id"]["name"].Text);
        string name = show.TargetNames.Take(config["id"]["name"].Text ?? "wled");
        string? host = HostOf(config);
        if (host is null)
            show.Report.Note(name, "this output sends nothing, because WLED's address is not in the file; write protocol: ddp and a host");

        bool correctsGamma = !live["no-gc"].IsOn(usual: true);
        double gamma = config["light"]["gc"]["col"].Number(UsualGamma, 0, 10);
        show.Outputs.Explanation = "WLED applies its own colour order, brightness and current limit. "
            + (correctsGamma
                ? "It also applies its gamma to live data."
                : "It shows live data without gamma, so its gamma is applied here.");
        show.Outputs.Add(name, new YamlFlowMapping
        {
            { "protocol", host is null ? "none" : "ddp" },
            { "host", host },
            { "order", OrderFor(outputs, show.Report), "rgb" },
            { "gamma", correctsGamma || gamma <= 1 ? 1 : Math.Min(gamma, 5) },
        });
        new WledFixtures(show, name, outputs, folder).Write(led["matrix"], mapsLiveData: live["rlm"].IsOn(usual: true));
        NoteLiveSettings(live, show.Report);
        show.AddRainbowScene();
    }

    // A fixed address if it has one, else its name for mDNS, where "x" stands for one that WLED makes up.
    private static string? HostOf(LenientJson config)
    {
        int[] address = [.. config["nw"]["ins"].Items.FirstOrDefault()["ip"].Items.Select(part => part.Integer(0, most: byte.MaxValue))];
        if (address is [not 0, _, _, _])
            return string.Join('.', address);
        try
        {
            return config["id"]["mdns"].Text is { } name and not "x" ? HostAndPort.Parse(name + ".local", DdpPacket.Port).Host : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    // DDP has one size of pixel for the whole device.
    private static string OrderFor(WledOutput[] outputs, ImportReport report)
    {
        if (outputs.All(output => output.TakesWhite))
            return outputs.All(output => output.IsWhiteOnly) ? "wwww" : "rgbw";
        if (outputs.Any(output => output.TakesWhite))
            report.Note("only some outputs have white LEDs, so RGB is sent; have WLED calculate their white, in its LED Preferences");
        return "rgb";
    }

    private static void NoteLiveSettings(LenientJson live, ImportReport report)
    {
        if (!live["en"].IsOn(usual: true))
            report.Note("WLED ignores live data; turn on 'Receive UDP realtime' in its Sync Interfaces");
        if (live["mso"].IsOn())
            report.Note("WLED shows live data only on its main segment; turn off 'Use main segment only' in its Sync Interfaces");
        if (live["offset"].Integer(0, least: int.MinValue) != 0 || live["dmx"]["addr"].Integer(1) > 2)
            report.Note("WLED shifts live data; set 'Realtime LED offset' to 0 and 'DMX start address' to 1 in its Sync Interfaces");
    }
}
