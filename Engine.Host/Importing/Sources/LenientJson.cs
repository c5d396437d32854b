using System.Text.Json;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Host.Importing.Sources;

/// <summary>A value in another program's JSON, where anything may be missing, and numbers and switches may be text or each other.</summary>
internal readonly record struct LenientJson(JsonElement Element, string Path, string Key = "")
{
    public bool IsMissing => Element.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    public IEnumerable<LenientJson> Items
    {
        get
        {
            LenientJson list = this;
            return Element.ValueKind == JsonValueKind.Array ? Element.EnumerateArray().Select(item => list with { Element = item }) : [];
        }
    }

    /// <summary>Null if it is missing or empty.</summary>
    public string? Text
    {
        get
        {
            try
            {
                return !IsMissing && Element.ToString().Trim() is { Length: > 0 } text ? text : null;
            }
            catch (InvalidOperationException)
            {
                throw Bad("has half of a character");
            }
        }
    }

    public LenientJson this[string key] => new(JsonFile.Find(Element, key) ?? default, Path, key);

    public static LenientJson Parse(string text, string path)
    {
        using JsonDocument document = JsonFile.Parse(text, path);
        return new(document.RootElement.Clone(), path);
    }

    public static LenientJson Read(string path) => Parse(InputFile.ReadText(path), path);

    public double Number(double usual, double least, double most)
    {
        double number = Text?.ToLowerInvariant() switch
        {
            null => usual,
            "true" => 1,
            "false" => 0,
            var text => Quantities.TryNumber(text, out double value) ? value : throw Bad("is not a number"),
        };
        return number >= least && number <= most
            ? number
            : throw Bad($"is not from {Quantities.Format(least)} to {Quantities.Format(most)}");
    }

    public int Integer(int usual, int least = 0, int most = int.MaxValue) => (int)Number(usual, least, most);

    public bool IsOn(bool usual = false) => Integer(usual ? 1 : 0) != 0;

    private BadInputException Bad(string why) => new($"\"{Key}\" in {Path} {why}; fix it, or save the file again");
}
