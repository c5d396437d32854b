using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Json.Patch;

namespace Cascade.Tests.Host.YamlEditing;

/// <summary>Random patches on random files. JsonPatch.Net says what the tree should become, and the show's reader what it became.</summary>
public sealed partial class PatchPropertyTests
{
    private const int Files = 100;

    public static MatrixTheoryData<TextStyle, string> Kinds => new(Enum.GetValues<TextStyle>(), ["\n", "\r\n", "\r"]);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_result_reads_as_the_patched_tree_and_the_rest_of_the_text_stays(TextStyle style, string lineEnd)
    {
        for (int seed = lineEnd.Sum(letter => letter) * Files, last = seed + Files; seed < last; seed++)
        {
            var random = new Random(seed);
            var file = new RandomShowText(random, style);
            JsonNode tree = file.WriteFile(withAnchors: style != TextStyle.Json && seed % 2 == 0);
            string text = file.Text.Replace("\n", lineEnd);
            for (int step = 0; step < 4; step++)
            {
                JsonObject operation = RandomOperation(tree, file, random);
                string patch = $"[{operation.ToJsonString()}]", before = text;
                tree = JsonSerializer.Deserialize<JsonPatch>(patch)!.Apply(tree).Result!;
                Explain($"Seed {seed}, {patch} on\n{before}", () =>
                {
                    text = Patching.Apply(before, patch);
                    Assert.Equal(Sorted(tree), Sorted(Read(text)));
                    AssertLineEnds(before, text, lineEnd);
                    if (style == TextStyle.Json)
                        JsonDocument.Parse(text, new() { CommentHandling = JsonCommentHandling.Skip }).Dispose();
                    if (!file.HasAliases && (string)operation["op"]! is "add" or "copy" && operation.ContainsKey("isNew"))
                        AssertOnlyInserted(before, text);
                    if (!file.HasAliases && (string)operation["op"]! == "remove")
                        AssertOnlyDeleted(before, text);
                    if (operation.ContainsKey("isReorder"))
                        Assert.Equal(Comments(before), Comments(text));
                }, () => text);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Replacing_a_scalar_changes_its_own_characters_alone(TextStyle style, string lineEnd)
    {
        for (int seed = 0; seed < Files / 5; seed++)
        {
            var file = new RandomShowText(new Random(seed), style);
            JsonNode tree = file.WriteFile(withAnchors: false);
            foreach (var (path, node) in Paths(tree).Where(each => file.Scalars.ContainsKey(each.Node)))
            {
                Range written = file.Scalars[node];
                string quote = file.Text[written][0] is '"' or '\'' ? file.Text[written][..1] : "";
                string expected = $"{file.Text[..written.Start]}{quote}new{quote}{file.Text[written.End..]}";
                string patch = JsonSerializer.Serialize(new[] { new { op = "replace", path, value = "new" } });
                Assert.Equal(expected.Replace("\n", lineEnd), Patching.Apply(file.Text.Replace("\n", lineEnd), patch));
            }
        }
    }

    [Fact]
    public void Mixed_line_ends_each_stay_as_they_are() => Assert.Equal("a: 1\r\nb: 2\nd: 4\r\ne: 5\r\n",
        Patching.Apply("a: 1\r\nb: 2\nc: 3\rd: 4\r\n", """[{"op": "add", "path": "/e", "value": 5}, {"op": "remove", "path": "/c"}]"""));

    private static JsonObject RandomOperation(JsonNode tree, RandomShowText file, Random random)
    {
        var nodes = Paths(tree).ToArray();
        var (path, node) = nodes[random.Next(nodes.Length)];
        var (parentPath, parent) = random.GetItems(nodes.Where(each => each.Node is not JsonValue).ToArray(), 1)[0];
        string step = parent is JsonArray list ? $"{random.Next(list.Count + 1)}" : file.Key(), place = $"{parentPath}/{Escaped(step)}";
        bool isNew = parent is JsonArray || parent[step] is null;
        return (path.Length == 0 ? 0 : random.Next(7)) switch
        {
            1 when node.Parent != tree || tree.AsObject().Count > 1 => new() { ["op"] = "remove", ["path"] = path },
            2 => new() { ["op"] = "replace", ["path"] = path, ["value"] = file.Value(depth: 3) },
            3 when node is JsonArray items => new() { ["op"] = "replace", ["path"] = path, ["value"] = Shuffled(items, file, random) },
            4 when node.Parent is JsonArray siblings => new()
            {
                ["op"] = "move",
                ["from"] = path,
                ["path"] = $"{path[..path.LastIndexOf('/')]}/{random.Next(siblings.Count)}",
                ["isReorder"] = 1,
            },
            5 when node.Parent is JsonObject && isNew && !place.StartsWith(path + "/", StringComparison.Ordinal) =>
                new() { ["op"] = "move", ["from"] = path, ["path"] = place },
            6 when isNew && place != path => new() { ["op"] = "copy", ["from"] = path, ["path"] = place, ["isNew"] = 1 },
            _ => new() { ["op"] = "add", ["path"] = place, ["value"] = file.Value(depth: 3), [isNew ? "isNew" : "isOld"] = 1 },
        };
    }

    private static JsonArray Shuffled(JsonArray items, RandomShowText file, Random random) =>
        [.. random.GetItems([.. items, file.Value(depth: 1)], random.Next(items.Count + 2)).Select(item => item!.DeepClone())];

    private static IEnumerable<(string Path, JsonNode Node)> Paths(JsonNode node, string path = "") => (node switch
    {
        JsonObject mapping => mapping.SelectMany(entry => Paths(entry.Value!, $"{path}/{Escaped(entry.Key)}")),
        JsonArray list => list.SelectMany((item, index) => Paths(item!, $"{path}/{index}")),
        _ => [],
    }).Prepend((path, node));

    private static string Escaped(string key) => key.Replace("~", "~0").Replace("/", "~1");

    private static JsonNode Read(string text)
    {
        var context = new LoadContext();
        YamlNode root = YamlReader.Parse(new YamlFileText("", InputFile.Decode(Encoding.UTF8.GetBytes(text), ""), context));
        context.Diagnostics.ThrowIfErrors();
        return Tree(root);

        static JsonNode Tree(YamlNode node) => node switch
        {
            YamlList list => new JsonArray([.. list.Items.Select(Tree)]),
            YamlMapping keys =>
                new JsonObject(keys.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, (JsonNode?)Tree(entry.Value)))),
            _ => ((YamlScalar)node).Text,
        };
    }

    private static string[] Sorted(JsonNode tree) =>
        [.. Paths(tree).Select(each => $"{each.Path}={(each.Node is JsonValue ? (string)each.Node! : each.Node.GetValueKind())}").Order()];

    private static string[] Comments(string text) => [.. Comment().Matches(text).Select(match => match.Value).Order()];

    private static void AssertLineEnds(string before, string after, string lineEnd)
    {
        if (before.Contains(lineEnd))
            Assert.DoesNotMatch("[\r\n]", after.Replace(lineEnd, ""));
    }

    // Only the brackets of what was empty may go.
    private static void AssertOnlyInserted(string before, string after) => Assert.Equal("", Missing(Empty().Replace(before, ""), after));

    // Only the brackets of what is now empty may come.
    private static void AssertOnlyDeleted(string before, string after) => Assert.Equal("", Missing(Empty().Replace(after, ""), before));

    /// <summary>What is left of <paramref name="part"/> after matching its characters, in order, in <paramref name="whole"/>.</summary>
    private static string Missing(string part, string whole) =>
        part[whole.Aggregate(0, (matched, letter) => matched < part.Length && part[matched] == letter ? matched + 1 : matched)..];

    private static void Explain(string what, Action check, Func<string> result)
    {
        if (Record.Exception(check) is { } error)
            Assert.Fail($"{what}\ngave\n{result()}\n{error.Message}".Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    [GeneratedRegex("note [0-9]+")]
    private static partial Regex Comment();

    [GeneratedRegex(@" *(&a[0-9]+ )?(\[\s*\]|\{\s*\})")]
    private static partial Regex Empty();
}
