using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Cascade.Core.Reading.Formats;

/// <summary>An element's start tag. The root has the depth 0, and names of attributes ignore case.</summary>
internal sealed record XmlTag(string Name, int Depth, FilePosition Place, IReadOnlyDictionary<string, Located<string>> Attributes);

/// <summary>
/// Finds the elements of an XML file in one pass, and passes over its text. It knows no DTD and no entity but XML's own five, so it
/// never opens another file. Unlike <c>XmlReader</c> it takes what real xLights files have and XML forbids: a bare <c>&amp;</c> or
/// <c>&lt;</c> in a value, an attribute given twice, and <c>encoding="UTF - 8"</c>.
/// </summary>
internal sealed partial class XmlScanner(string text, string path)
{
    private static readonly SearchValues<char> EndOfName = SearchValues.Create(" \t\r\n=/<>\"'");

    private readonly Stack<string> open = [];
    private int index, values;

    // Lines are counted as the scan goes, up to this index.
    private int counted, line = 1, lineStart;

    private ReadOnlySpan<char> Rest => text.AsSpan(index);

    /// <summary>Reads only as far as the caller goes, and throws <see cref="BadInputException"/> where the XML is broken.</summary>
    public static IEnumerable<XmlTag> Tags(string text, string path)
    {
        var scanner = new XmlScanner(text, path);
        while (scanner.NextTag() is { } tag)
            yield return tag;
    }

    private XmlTag? NextTag()
    {
        while (Rest.IndexOf('<') is >= 0 and int skipped)
        {
            index += skipped;
            if (TrySkip("<!--"))
                SkipPast("-->");
            else if (TrySkip("<![CDATA["))
                SkipPast("]]>");
            else if (TrySkip("<!") || TrySkip("<?"))
                SkipDeclaration();
            else if (TrySkip("</"))
                ReadEndTag();
            else
                return ReadStartTag();
        }
        return open.Count == 0 ? null : throw CutShort();
    }

    // A DOCTYPE ends here at its [, and what it holds is passed over as declarations of its own.
    private void SkipDeclaration()
    {
        while (true)
        {
            index += Rest.IndexOfAny(">[\"'") is >= 0 and int skipped ? skipped + 1 : throw CutShort();
            if (text[index - 1] is '>' or '[')
                return;
            SkipPast(text.AsSpan(index - 1, 1));
        }
    }

    private void ReadEndTag()
    {
        if (!open.TryPop(out string? name) || !Spelling.Same(name, ReadName()))
            throw Broken();
        SkipPast(">");
    }

    private XmlTag ReadStartTag()
    {
        var attributes = new Dictionary<string, Located<string>>(Spelling.Comparer);
        FilePosition place = Place();
        index++;
        var tag = new XmlTag(ReadName(), open.Count, place, attributes);
        for (SkipSpace(); !TrySkip("/>"); SkipSpace())
        {
            if (TrySkip(">"))
            {
                open.Push(tag.Name);
                return open.Count <= Limits.Nesting ? tag : throw TooLarge($"{Limits.Nesting} levels of elements");
            }
            place = Place();
            attributes.TryAdd(ReadName(), new(ReadValue(), place));
        }
        return tag;
    }

    private string ReadName()
    {
        if (++values > Limits.XmlValues)
            throw TooLarge($"{Limits.XmlValues:N0} tags and attributes");
        int length = Rest.IndexOfAny(EndOfName);
        if (length <= 0)
            throw length < 0 ? CutShort() : Broken();
        index += length;
        return text.Substring(index - length, length);
    }

    private string ReadValue()
    {
        SkipSpace();
        bool hasEquals = TrySkip("=");
        SkipSpace();
        if (!hasEquals || Rest is not ['"' or '\'', ..])
            throw Rest.IsEmpty ? CutShort() : Broken();
        int start = ++index;
        SkipPast(text.AsSpan(start - 1, 1));
        return CharacterReference().Replace(text[start..(index - 1)], Decode);
    }

    private static string Decode(Match reference) => reference.Groups[1].Value switch
    {
        "amp" => "&",
        "lt" => "<",
        "gt" => ">",
        "quot" => "\"",
        "apos" => "'",
        ['#', 'x', .. var digits] => Character(int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture)),
        var number => Character(int.Parse(number.AsSpan(1), CultureInfo.InvariantCulture)),
    };

    private static string Character(int code) => (Rune.IsValid(code) ? new Rune(code) : Rune.ReplacementChar).ToString();

    private bool TrySkip(string mark)
    {
        bool found = Rest.StartsWith(mark);
        index += found ? mark.Length : 0;
        return found;
    }

    private void SkipPast(ReadOnlySpan<char> mark) => index += Rest.IndexOf(mark) is >= 0 and int at ? at + mark.Length : throw CutShort();

    private void SkipSpace() => index = text.Length - Rest.TrimStart().Length;

    private FilePosition Place()
    {
        ReadOnlySpan<char> since = text.AsSpan(counted..index);
        line += since.Count('\n');
        lineStart = since.LastIndexOf('\n') is >= 0 and int end ? counted + end + 1 : lineStart;
        counted = index;
        return new(path, line, index - lineStart + 1);
    }

    private BadInputException Broken() => new("the XML is broken here; save or export the file again", Place());

    private BadInputException CutShort() => new("the XML is broken: it is cut short after this; save or copy the file again", Place());

    private BadInputException TooLarge(string limit) => new($"this file has more than {limit}; divide it", Place());

    [GeneratedRegex("&(amp|lt|gt|quot|apos|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});")]
    private static partial Regex CharacterReference();
}
