using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Wled;
using Cascade.Host.Importing.Writing;
using Cascade.Host.Importing.XLights;

namespace Cascade.Host.Importing;

/// <summary>Tells what a folder or a file is, and makes a show of it. It only reads files: it sends nothing and looks up no name.</summary>
internal static class ShowImporter
{
    private const string Wanted = $"an xLights show folder, with its {ImportFileDetector.XLightsLayout}, or a WLED cfg.json";

    /// <summary>The show's paths are relative to <paramref name="showPath"/>, where it will be saved.</summary>
    public static ImportedShow Import(string source, string showPath)
    {
        var show = new ImportedShow(showPath);
        string file = Directory.Exists(source) ? MainFileIn(source) : source;
        string text = SourceFolder.ReadText(file), folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
        switch (text.AsSpan().TrimStart())
        {
            case ['{' or '/', ..]:
                WledImport.Into(show, LenientJson.Parse(text, file), folder);
                break;
            case ['<', ..] when XmlScanner.Tags(text, file).FirstOrDefault()?.Name.ToLowerInvariant() is var root && root != "xrgb":
                if (root is not ("networks" or "xsequence")
                    || SourceFolder.FileIn(folder, ImportFileDetector.XLightsLayout) is not { } layout
                    || layout == Path.GetFullPath(file))
                {
                    throw new BadInputException($"{file} is not the layout of an xLights show; name {Wanted}. "
                        + "An .xmodel needs no import: name it as a fixture's 'file'");
                }
                return Import(layout, showPath);
            case ['<', ..]:
                XLightsImport.Into(show, XLightsLayout.Parse(text, file), new SourceFolder(folder));
                break;
            default:
                string what = string.IsNullOrWhiteSpace(text) ? "empty" : "neither XML nor JSON";
                throw new BadInputException($"{file} is {what}; name {Wanted}");
        }
        return show;
    }

    // WLED names its backups wled_cfg.json and wled_cfg_NAME.json.
    private static string MainFileIn(string folder)
    {
        if ((SourceFolder.FileIn(folder, ImportFileDetector.XLightsLayout) ?? SourceFolder.FileIn(folder, "cfg.json")) is { } own)
            return own;
        var tree = new SourceFolder(folder);
        string[] found =
        [
            .. tree.Named(ImportFileDetector.XLightsLayout), .. tree.Named("cfg.json"),
            .. tree.WithExtension(".json").Where(file => Path.GetFileName(file).StartsWith("wled_cfg", StringComparison.OrdinalIgnoreCase)),
        ];
        return found switch
        {
            [] => throw new BadInputException($"{folder} holds nothing to import; name {Wanted}"),
            [var only] => only,
            _ => throw new BadInputException($"{folder} holds several shows; name one, such as {found[0]} or {found[1]}"),
        };
    }
}
