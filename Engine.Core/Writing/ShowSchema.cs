using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cascade.Core.Reading;

namespace Cascade.Core.Writing;

/// <summary>
/// The JSON Schema of a show file, in draft 7, which editors know best. It has each key in its usual spelling, and leaves the
/// checking of units and names to <c>cascade check</c>.
/// </summary>
internal sealed class ShowSchema
{
    private static readonly JsonSerializerOptions Style =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject definitions = [];
    private readonly Dictionary<string, string> namesByText = [];

    public static string TextOf(IReadOnlyList<KeyDeclaration> topLevel)
    {
        var builder = new ShowSchema();
        JsonObject schema = builder.Section(topLevel);
        // Any key may come from an include instead.
        schema.Remove("required");
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Cascade show");
        schema["allOf"] = Array(topLevel.Select(OnlyKnownVariants).OfType<JsonNode>());
        schema["definitions"] = builder.definitions;
        return schema.ToJsonString(Style);
    }

    // A chip may have any name only in a show that defines chips, or includes a file that may.
    private static JsonObject? OnlyKnownVariants(KeyDeclaration key)
    {
        if (key.Schema is not NamedItemsSchema { Item: VariantsSchema { UserDefined: { } own } variants })
            return null;
        var known =
            new JsonObject { ["enum"] = Array(from each in variants.Variants where each.Key == own.Key select (JsonNode)each.Name) };
        return new()
        {
            ["if"] = AnyOf(Requiring(own.Name), Requiring("include")),
            ["else"] = Having(key.Name, new() { ["additionalProperties"] = Having(own.Key, known) }),
        };

        static JsonObject Having(string name, JsonObject schema) => new() { ["properties"] = new JsonObject { [name] = schema } };
    }

    private static JsonObject Scalar(ScalarSchema form)
    {
        JsonObject schema = form.Type switch
        {
            "choice" => new() { ["enum"] = Array(form.Words.Select(word => (JsonNode)word).Concat(form.Words.SelectMany(AsYamlReadsIt))) },
            "switch" => new() { ["enum"] = new JsonArray(true, false, "on", "off", "yes", "no") },
            "integer" => new() { ["type"] = new JsonArray("integer", "string"), ["pattern"] = "^(0[xX][0-9a-fA-F]+|-?[0-9]+)$" },
            "number" or "fraction" or "time" or "current" or "resistance" =>
                new() { ["type"] = new JsonArray("number", "string"), ["pattern"] = "^[-+]?[.,]?[0-9]" },
            "color" or "file" => new() { ["type"] = "string" },
            _ => new() { ["type"] = new JsonArray("string", "number", "boolean") },
        };
        if (form is { Min: { } min, Max: { } max })
        {
            schema["minimum"] = min;
            schema["maximum"] = max;
        }

        return form is { Type: not "choice", Words.Count: > 0 } ? AnyOf(Scalar(new("choice") { Words = form.Words }), schema) : schema;
    }

    // An editor gives the schema a number or a boolean where a show gives Cascade a word.
    private static IEnumerable<JsonNode> AsYamlReadsIt(string word) => word switch
    {
        "on" or "true" => [true],
        "off" or "false" => [false],
        _ => Quantities.TryNumber(word, out double number) ? [number] : [],
    };

    private static JsonArray Array(IEnumerable<JsonNode> items) => [.. items];

    private JsonObject Describe(ValueSchema schema) => schema switch
    {
        ScalarSchema scalar => Scalar(scalar),
        ListSchema list => AnyOf(new JsonObject { ["type"] = "array", ["items"] = Shared("item", list.Item) }, Shared("item", list.Item)),
        NamedItemsSchema named => new() { ["type"] = new JsonArray("object", "null"), ["additionalProperties"] = Describe(named.Item) },
        SectionSchema section => Section(section.Keys()),
        VariantsSchema variants => Variants(variants),
        OneOfSchema either => AnyOf([.. either.Schemas.Select(Describe)]),
        SignalSchema signal => AnyOf(Describe(signal.Value), Describe(signal.Keyframes), Describe(signal.Follow)),
        _ => throw new ArgumentException($"No schema for {schema}.", nameof(schema)),
    };

    private static JsonObject AnyOf(params JsonNode[] schemas) => new() { ["anyOf"] = Array(schemas) };

    private JsonObject Section(IReadOnlyList<KeyDeclaration> keys)
    {
        JsonObject properties = [];
        foreach (KeyDeclaration key in keys)
        {
            JsonObject value = Describe(key.Schema);
            value["description"] = key.Default is null ? key.Help : $"{key.Help} Default: {key.Default}.";
            properties[key.Name] = Define(key.Name, value);
        }
        JsonObject section = new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = Array(keys.Where(key => key is { Required: true, Alternative: null }).Select(key => (JsonNode)key.Name)),
            ["additionalProperties"] = false,
        };
        JsonNode[] choices =
            [.. keys.Where(key => key.Alternative is not null).Select(key => AnyOf(Requiring(key.Name), Requiring(key.Alternative!)))];
        if (choices.Length > 0)
            section["allOf"] = Array(choices);
        return section;
    }

    private JsonObject Variants(VariantsSchema form)
    {
        if (!definitions.ContainsKey(form.Name))
        {
            var byKey = form.Variants.ToLookup(variant => variant.Key);
            var pickers = byKey.Select(sorts => KeyValuePair.Create(sorts.Key, (JsonNode?)AnyOf(
                [.. sorts.Select(variant => new JsonObject { ["const"] = variant.Name, ["description"] = variant.Help })])))
                .ToDictionary();
            List<JsonNode> rules = [.. form.Variants.Select(variant => Variant(variant, new() { ["const"] = variant.Name }))];
            if (form.UserDefined is { } own)
            {
                pickers[own.Key]!["anyOf"]!.AsArray().Add(new JsonObject { ["type"] = "string" });
                JsonArray known = Array(byKey[own.Key].Select(variant => (JsonNode)variant.Name));
                rules.Add(Variant(own, new() { ["not"] = new JsonObject { ["enum"] = known } }));
            }
            definitions[form.Name] = new JsonObject
            {
                ["type"] = "object",
                ["properties"] = new JsonObject(pickers),
                ["anyOf"] = Array(byKey.Select(sorts => Requiring(sorts.Key))),
                ["allOf"] = Array(rules),
            };
        }
        return new() { ["allOf"] = new JsonArray(Reference(form.Name)) };
    }

    private JsonObject Variant(VariantSchema variant, JsonObject name)
    {
        JsonObject keys = Section(variant.Keys());
        keys["properties"]![variant.Key] = true;
        return new()
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { [variant.Key] = name },
                ["required"] = new JsonArray(variant.Key),
            },
            ["then"] = keys,
        };
    }

    private JsonObject Shared(string name, ValueSchema schema) => Define(name, Describe(schema));

    // Every effect repeats a layer's keys; defining each only once keeps the schema small.
    private JsonObject Define(string key, JsonObject schema)
    {
        string text = schema.ToJsonString();
        if (!namesByText.TryGetValue(text, out string? name))
            definitions[name = namesByText[text] = $"{key.TrimStart('$')}.{namesByText.Count}"] = schema;
        return Reference(name);
    }

    private static JsonObject Requiring(string key) => new() { ["required"] = new JsonArray(key) };

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };
}
