using Cascade.Core.Reading;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Makes a show of an xLights show folder.</summary>
internal static class XLightsImport
{
    public static void Into(ImportedShow show, XLightsLayout layout, SourceFolder folder)
    {
        show.Title = "Made by 'cascade import' from an xLights show folder. Edit it as you like: importing again writes a new file.";
        show.Settings.Add("name", Path.GetFileName(folder.Root) is { Length: > 0 } name ? name : null);
        string? networksFile = SourceFolder.FileIn(folder.Root, ImportFileDetector.XLightsNetworks);
        var networks = networksFile is null ? new() : XLightsNetworks.Parse(SourceFolder.ReadText(networksFile), networksFile);
        if (networks.All.Count == 0)
            show.Report.Note(
                $"{ImportFileDetector.XLightsNetworks} is missing or has no controller; give the output a protocol and a host");
        foreach (string proxy in networks.Proxies)
            show.Report.Note(proxy, "xLights sends through this FPP proxy, but Cascade does not; it needs a route to the controllers");

        int channels = RigWriter.Write(show, layout, networks);

        var scenes = new SequenceScenes(show, folder, channels);
        FppPlaylists.Write(show, folder, scenes);
        scenes.Write();
        show.AddRainbowScene();
    }
}
