using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Cascade.Core.Reading.Formats;

/// <summary>JSON as other programs write it and people edit it, with comments and trailing commas.</summary>
internal static class JsonFile
{
    private static readonly JsonDocumentOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = Limits.Nesting };

    /// <exception cref="BadInputException">The text is not JSON.</exception>
    public static JsonDocument Parse(string text, string path)
    {
        try
        {
            return JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException error)
        {
            throw Explain(error, text, path);
        }
    }

    /// <summary>An object's member, in any letter case; null if it has none, or is no object.</summary>
    public static JsonElement? Find(JsonElement owner, string key)
    {
        if (owner.ValueKind != JsonValueKind.Object)
            return null;

        foreach (JsonProperty property in owner.EnumerateObject())
        {
            // By the raw name, since decoding one with half a surrogate pair throws.
            if (Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(property).Trim((byte)' '), key))
                return property.Value;
        }

        return null;
    }

    private static BadInputException Explain(JsonException error, string text, string path)
    {
        ReadOnlySpan<char> rest = text;
        for (long line = 0; line < error.LineNumber; line++)
            rest = rest[(rest.IndexOf('\n') + 1)..];
        byte[] utf8 = Encoding.UTF8.GetBytes(rest.ToString());
        int column = Encoding.UTF8.GetCharCount(utf8, 0, (int)Math.Min(error.BytePositionInLine ?? 0, utf8.Length));
        string why = rest[column..].IsWhiteSpace()
            ? "the JSON ends too soon; close its brackets, or export the file again"
            : $"JSON cannot have {Spelling.Quote(rest[column..].TrimStart()[..1].ToString())} here; check the commas, quotes and brackets";
        return new(why, new FilePosition(path, (int)(error.LineNumber ?? 0) + 1, column + 1));
    }
}
