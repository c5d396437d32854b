using System.Text.RegularExpressions;

namespace Cascade.Tests.Harness;

/// <summary>The project's Markdown pages, by their paths in the repository.</summary>
internal static class Manual
{
    /// <summary>The pages in docs/.</summary>
    public static string[] Pages =>
        [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Order().Select(path => $"docs/{Path.GetFileName(path)}")];

    public static string Text(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    /// <summary>The code blocks of a text that are in that language.</summary>
    public static string[] Blocks(string text, string language) =>
        [.. Regex.Matches(text, $"(?ms)^```{language}\n(.*?)^```").Select(block => block.Groups[1].Value)];
}
