using System.Text.RegularExpressions;

namespace Cascade.Core.Reading;

/// <summary>
/// Recognises other programs' set-ups, which are no show, layout or palette, but which <c>cascade import</c> makes a show of.
/// </summary>
internal static partial class ImportFileDetector
{
    public const string XLightsLayout = "xlights_rgbeffects.xml", XLightsNetworks = "xlights_networks.xml";

    // Each kind shows itself within this many characters.
    private const int Head = 8192;

    /// <exception cref="BadInputException">The text is such a file; the message has the command to run.</exception>
    public static void Refuse(string text, string path)
    {
        ReadOnlySpan<char> head = text.AsSpan(0, Math.Min(text.Length, Head)).TrimStart();
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        if (head is ['<', ..] && XLightsRoot().IsMatch(head))
            throw new BadInputException($"{path} is part of an xLights show folder; {Advice(folder)}");
        if (head is ['{', ..] && WledOutputs().IsMatch(head))
            throw new BadInputException($"{path} is a WLED configuration; {Advice(path)}");
        if (head is ['{', ..] && FppPlaylist().IsMatch(head))
            throw new BadInputException($"{path} is an FPP playlist; put it in its xLights show folder, and {Advice("FOLDER")}");
    }

    /// <summary>Null unless it is an xLights show folder.</summary>
    public static string? WhyNotAFile(string folder) =>
        File.Exists(Path.Join(folder, XLightsLayout)) ? $"{folder} is an xLights show folder; {Advice(folder)}" : null;

    private static string Advice(string source) =>
        $"make a show of it with: cascade import {Spelling.AsArgument(source)} --out show.yaml";

    [GeneratedRegex(@"<(xrgb|Networks|xsequence)[\s/>]")]
    private static partial Regex XLightsRoot();

    [GeneratedRegex("""[{,]\s*"hw"\s*:\s*\{\s*"led"\s*:""")]
    private static partial Regex WledOutputs();

    [GeneratedRegex("""[{,]\s*"mainPlaylist"\s*:\s*\[\s*[]{]""")]
    private static partial Regex FppPlaylist();
}
