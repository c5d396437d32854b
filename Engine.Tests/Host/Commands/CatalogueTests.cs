using System.Text.Json.Nodes;
using Cascade.Core.Reading;
using Json.Schema;

namespace Cascade.Tests.Host.Commands;

public class CatalogueTests
{
    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(Cli.Run("schema").Out));

    public static TheoryData<string> ShowFiles =>
        [.. Directory.GetFiles(Repository.PathOf("shows"), "*.yaml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf(""), path))];

    [Fact]
    public void Effects_are_listed_with_their_declarations()
    {
        JsonArray effects = JsonNode.Parse(Cli.Run("effects", "--json").Out)!.AsArray();
        JsonNode Parameter(string effect, string name) =>
            effects.Single(each => (string?)each!["name"] == effect)!["parameters"]!.AsArray()
                .Single(each => (string?)each!["name"] == name)!;

        JsonNode speed = Parameter("rainbow", "speed");
        Assert.Equal(("number", false, "1", true),
            ((string?)speed["type"], (bool)speed["required"]!, (string?)speed["default"], (bool)speed["keyframes"]!));
        Assert.True((bool)Parameter("image", "file")["required"]!);
        Assert.Matches(@"\ncolor +colour +white", Cli.Run("effects", "Solid").Out);
    }

    [Fact]
    public void The_schema_is_valid_draft_7() => Assert.True(MetaSchemas.Draft7.Evaluate(JsonNode.Parse(Cli.Run("schema").Out)).IsValid);

    [Theory]
    [MemberData(nameof(ShowFiles))]
    [InlineData("Engine.Host/Commands/starter.yaml")]
    public void The_schema_accepts_our_shows(string file) => Assert.True(Accepts(File.ReadAllText(Repository.PathOf(file))));

    [Theory]
    [InlineData("fsp: 10")]
    [InlineData("brightness: 80")]
    [InlineData("outputs: {a: {chip: tm1943, device: /dev/spidev0.0}}")]
    [InlineData("outputs: {a: {chip: tm1934}}")]
    [InlineData("outputs: {a: {chip: tm1934, device: /dev/spidev0.0, rext: 3.3k}}")]
    [InlineData("scenes: {a: {layers: [{effect: solid, speed: 2}]}}")]
    [InlineData("scenes: {a: {layers: [{effect: solid, opacity: {keys: {0s: 7}}}]}}")]
    [InlineData("scenes: {a: {layers: [{effect: solid, mask: {effect: solid, blend: add}}]}}")]
    public void The_schema_refuses_what_the_reader_does(string yaml) => Assert.False(Accepts(yaml));

    private static bool Accepts(string yaml) =>
        Schema.Value.Evaluate(AsAnEditorReadsIt(YamlReader.Parse(new YamlFileText("show.yaml", yaml, new())))).IsValid;

    private static JsonNode? AsAnEditorReadsIt(YamlNode node) => node switch
    {
        YamlMapping mapping =>
            new JsonObject(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsAnEditorReadsIt(entry.Value)))),
        YamlList sequence => new JsonArray([.. sequence.Items.Select(AsAnEditorReadsIt)]),
        YamlScalar { Absent: true } => null,
        YamlScalar scalar when bool.TryParse(scalar.Text, out bool flag) => flag,
        YamlScalar scalar when Quantities.TryNumber(scalar.Text, out double number) => number,
        _ => ((YamlScalar)node).Text,
    };
}
