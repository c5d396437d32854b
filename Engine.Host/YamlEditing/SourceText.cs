using System.Text;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>Replaces the characters from <c>Start</c> up to <c>End</c>.</summary>
internal readonly record struct Splice(int Start, int End, string Text)
{
    public static Splice Insert(int at, string text) => new(at, at, text);
}

/// <summary>A file's text with <c>\n</c> line ends, which remembers how the file spelt each of them, and its encoding.</summary>
internal sealed partial class SourceText
{
    private readonly Encoding encoding;
    private readonly string byteOrderMark;
    private readonly string[] lineEnds;

    private SourceText(string text, string[] lineEnds, Encoding encoding, string byteOrderMark)
    {
        Text = text;
        this.lineEnds = lineEnds;
        this.encoding = encoding;
        this.byteOrderMark = byteOrderMark;
    }

    public string Text { get; }

    public static SourceText Decode(byte[] bytes, string path)
    {
        Encoding encoding = InputFile.EncodingOf(bytes);
        string stored = encoding.GetString(bytes);
        string[] lineEnds = [.. LineEnd().Matches(stored).Select(match => match.Value)];
        return new(InputFile.Decode(bytes, path), lineEnds, encoding, stored.StartsWith('\uFEFF') ? "\uFEFF" : "");
    }

    /// <summary>The splices must not overlap. New lines end as most of the file's do.</summary>
    public SourceText With(IEnumerable<Splice> splices)
    {
        string usual = lineEnds.Length == 0 ? "\n" : lineEnds.CountBy(end => end).MaxBy(count => count.Value).Key;
        var text = new StringBuilder();
        List<string> ends = [];
        int position = 0, line = 0;
        foreach (Splice splice in splices.OrderBy(each => each.Start).Append(Splice.Insert(Text.Length, "")))
        {
            ReadOnlySpan<char> kept = Text.AsSpan(position..splice.Start);
            ends.AddRange(lineEnds.AsSpan(line, kept.Count('\n')));
            ends.AddRange(Enumerable.Repeat(usual, splice.Text.AsSpan().Count('\n')));
            text.Append(kept).Append(splice.Text);
            line += Text.AsSpan(position..splice.End).Count('\n');
            position = splice.End;
        }
        return new(text.ToString(), [.. ends], encoding, byteOrderMark);
    }

    /// <summary>In the file's own encoding; in UTF-8 if the text would not read back from that.</summary>
    public byte[] Encode()
    {
        string stored = byteOrderMark + string.Concat(Text.Split('\n').Select((line, index) => line + lineEnds.ElementAtOrDefault(index)));
        byte[] bytes = encoding.GetBytes(stored);
        return InputFile.EncodingOf(bytes).GetString(bytes) == stored ? bytes : Encoding.UTF8.GetBytes(stored);
    }

    [GeneratedRegex(@"\r\r\n|\r\n|\r|\n")]
    private static partial Regex LineEnd();
}
