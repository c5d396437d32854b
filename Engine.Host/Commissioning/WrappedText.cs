using System.Text.RegularExpressions;

namespace Cascade.Host.Commissioning;

/// <summary>Advice, set for an installer's terminal.</summary>
internal static partial class WrappedText
{
    private const int Width = 79;

    /// <summary>Breaks lines between words, but never inside 'something to type'.</summary>
    public static string Wrap(string text, string indent)
    {
        List<string> lines = [];
        foreach (Match word in Word().Matches(text))
        {
            if (lines is [.., var line] && line.Length + 1 + word.Length <= Width)
                lines[^1] = $"{line} {word}";
            else
                lines.Add(indent + word);
        }
        return string.Join('\n', lines);
    }

    [GeneratedRegex(@"\(?'[^']*'\S*|\S+")]
    private static partial Regex Word();
}
