using System.Text;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Host.Importing.Writing;

/// <summary>A top-level key of a show that is being written, with a comment and its named things.</summary>
internal sealed class ShowFileSection(string key)
{
    private const int CommentColumns = 118;

    private readonly StringBuilder body = new();

    /// <summary>Stands above the key.</summary>
    public string Explanation { get; set; } = "";

    public bool IsEmpty => body.Length == 0;

    /// <summary>Comment lines of a bounded width, which nothing in the text can break out of.</summary>
    public static string Comment(string text, string firstPrefix = "# ", string laterPrefix = "# ")
    {
        var lines = new StringBuilder(firstPrefix);
        int columns = 0;
        foreach (string word in Spelling.Printable(text).Split([' ', '\u2028', '\u2029', '\ufeff', '\ufffe', '\uffff']))
        {
            bool wraps = columns > 0 && columns + word.Length > CommentColumns;
            lines.Append(wraps ? "\n" + laterPrefix : columns > 0 ? " " : "").Append(word);
            columns = (wraps ? 0 : columns) + word.Length + 1;
        }
        return lines.Append('\n').ToString();
    }

    /// <summary>A thing on one line.</summary>
    public void Add(string name, object value) =>
        body.Append("  " + YamlFlowMapping.Format(name) + ": " + YamlFlowMapping.Format(value) + "\n");

    /// <summary>A thing with a line for each key, and for each item of a list.</summary>
    public void AddBlock(string name, YamlFlowMapping keys)
    {
        body.Append("  " + YamlFlowMapping.Format(name) + ":\n");
        foreach (var (inner, value) in keys)
        {
            body.Append("    " + inner + ":").Append(value is IEnumerable<YamlFlowMapping> items
                ? string.Concat(items.Select(item => $"\n      - {item}"))
                : " " + YamlFlowMapping.Format(value)).Append('\n');
        }
    }

    public override string ToString() => IsEmpty ? "" : $"\n{(Explanation.Length > 0 ? Comment(Explanation) : "")}{key}:\n{body}";
}
