using System.Text.Json;
using System.Text.Json.Nodes;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

internal enum JsonPatchVerb { Add, Remove, Replace, Move, Copy, Test }

/// <summary>
/// One operation of a JSON Patch (RFC 6902). A move or a copy has a <c>From</c>; the others but remove have a <c>Value</c>.
/// </summary>
internal sealed record JsonPatchOperation(JsonPatchVerb Verb, JsonPointer Path, JsonNode? Value = null, JsonPointer? From = null)
{
    public static IReadOnlyList<JsonPatchOperation> ReadAll(JsonElement patch)
    {
        if (patch.ValueKind != JsonValueKind.Array)
            throw new BadInputException("""a patch is a list, as in [{"op": "replace", "path": "/fps", "value": 30}]""");
        if (patch.GetArrayLength() > Limits.PatchOperations)
            throw new BadInputException($"a patch has {Limits.PatchOperations:N0} operations at most; divide it");
        try
        {
            return [.. patch.EnumerateArray().Select(Read)];
        }
        catch (InvalidOperationException)
        {
            throw new BadInputException("a string in the patch is not valid Unicode; check its \\u escapes");
        }
    }

    private static JsonPatchOperation Read(JsonElement operation)
    {
        string word = Text("op");
        string[] words = [.. Enum.GetValues<JsonPatchVerb>().Select(each => Spelling.Of(each))];
        var verb =
            (JsonPatchVerb)(Array.IndexOf(words, word) is >= 0 and int index ? index : throw ScalarParsers.Unknown("op", word, words));
        var path = JsonPointer.Parse(Text("path"));
        return verb switch
        {
            JsonPatchVerb.Remove => new(verb, path),
            JsonPatchVerb.Move or JsonPatchVerb.Copy => new(verb, path, From: JsonPointer.Parse(Text("from"))),
            _ => new(verb, path, ShowJsonValues.Of(Member("value"))),
        };

        JsonElement Member(string name) =>
            operation.ValueKind == JsonValueKind.Object && operation.TryGetProperty(name, out JsonElement member)
                ? member
                : throw new BadInputException($"an operation of the patch has no '{name}'; add it");

        string Text(string name) => Member(name) is { ValueKind: JsonValueKind.String } member
            ? member.GetString()!
            : throw new BadInputException($"an operation's '{name}' must be a string");
    }
}
