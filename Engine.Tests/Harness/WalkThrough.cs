using System.Text.RegularExpressions;

namespace Cascade.Tests.Harness;

/// <summary>The section of docs/getting-started.md under one heading.</summary>
internal sealed class WalkThrough(string heading)
{
    public string Text { get; } = Manual.Text("docs/getting-started.md")
        .Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal));

    /// <summary>The words after each <c>$ cascade</c>, and the lines that the manual shows below it.</summary>
    public IEnumerable<(string[] Words, string Printed)> Commands =>
        Regex.Matches(Text, @"(?m)^\$ cascade (.*)\n((?:[^$`].*\n)*)")
            .Select(command => (command.Groups[1].Value.Split(' '), command.Groups[2].Value));

    /// <summary>What it tells the reader to tap: the bold words that are not the title of a step.</summary>
    public string[] Buttons =>
        [.. Regex.Matches(Text, @"\*\*(.+?)\*\*").Select(bold => bold.Groups[1].Value).Where(label => !char.IsDigit(label[0]))];

    /// <summary>What it says that the console asks: the questions in the first column of its table.</summary>
    public string[] Questions => [.. Regex.Matches(Text, @"(?m)^\| ([^|]*\?) \|").Select(row => row.Groups[1].Value)];

    /// <summary>A show's text as the manual prints it.</summary>
    public static string WithoutComments(string show) => Regex.Replace(show, @"(?m)^#.*\n", "").TrimStart();

    /// <summary>Its one code block in that language.</summary>
    public string Block(string language) => Manual.Blocks(Text, language).Single();
}
