using System.Text;
using System.Text.Json;
using Cascade.Core.Reading;
using CsCheck;

namespace Cascade.Tests.Host.YamlEditing;

public sealed class YamlPatchTests
{
    private const string Show = """
        # Ours
        fps: 30   # enough

        scenes:
          dusk:   # the usual one
            layers:
              # the ground
              - {effect: solid,   color: 'red'}    # keep this
              - effect: text
                text: Hi  # greeting

          night:
            layers: []

        """;

    [Theory]
    [InlineData("""{"op": "replace", "path": "/FPS", "value": 60}""", "fps: 30", "fps: 60")]
    [InlineData("""{"op": "replace", "path": "/scenes/dusk/layers/0/color", "value": "it's"}""", "'red'", "'it''s'")]
    [InlineData("""{"op": "add", "path": "/scenes/dusk/layers/0/opacity", "value": "50%"}""", "'red'}", "'red', opacity: 50%}")]
    [InlineData("""{"op": "remove", "path": "/scenes/dusk/layers/0/color"}""", ",   color: 'red'", "")]
    [InlineData("""{"op": "remove", "path": "/scenes/dusk/layers/1/effect"}""", "effect: text\n        ", "")]
    [InlineData("""{"op": "remove", "path": "/scenes/night"}""", "\n  night:\n    layers: []\n", "")]
    [InlineData("""{"op": "move", "from": "/scenes/dusk", "path": "/scenes/half past: 6"}""", "dusk:", "\"half past: 6\":")]
    [InlineData("""{"op": "add", "path": "/scenes/night/layers/-", "value": {"effect": "fire"}}""", " []", "\n      - {effect: fire}")]
    [InlineData("""{"op": "add", "path": "/scenes/dusk/layers/1/text", "value": "a\nb"}""",
        "Hi  # greeting", "|-  # greeting\n          a\n          b")]
    [InlineData("""{"op": "add", "path": "/scenes/dusk/layers/-", "value": {"effect": "fire", "speed": 2}}""",
        "# greeting\n", "# greeting\n      - effect: fire\n        speed: 2\n")]
    [InlineData("""{"op": "add", "path": "/groups", "value": {"all": {"a": 1}}}""", "[]\n", "[]\n\ngroups:\n  all: {a: 1}\n")]
    [InlineData("""{"op": "copy", "from": "/scenes/dusk/layers/0", "path": "/scenes/dusk/layers/1"}""",
        "# keep this\n", "# keep this\n      - {effect: solid,   color: 'red'}    # keep this\n")]
    [InlineData(
        """{"op": "replace", "path": "/scenes/dusk/layers", "value": [{"effect":"solid","color":"red"},{"effect":"text","text":7}]}""",
        "Hi", "7")]
    public void Only_the_text_that_must_change_does(string operation, string before, string after) =>
        Assert.Equal(Show.Replace(before, after), Patching.Apply(Show, $"[{operation}]"));

    [Theory]
    [InlineData("""{"op": "move", "from": "/l/0", "path": "/l/-"}""")]
    [InlineData("""{"op": "replace", "path": "/l", "value": ["b", "c", "a"]}""")]
    public void Comments_move_with_their_items(string operation)
    {
        Assert.Equal("l:\n- b # two\n- c\n# about a\n- a # one",
            Patching.Apply("l:\n# about a\n- a # one\n- b # two\n- c", $"[{operation}]"));
        Assert.Equal("l: [\n  b, # two\n  c,\n  a # one\n]", Patching.Apply("l: [\n  a, # one\n  b, # two\n  c\n]", $"[{operation}]"));
    }

    [Theory]
    [InlineData("""{"op": "replace", "path": "/a/x", "value": 5}""", "a: &p {x: 5, y: 2}\nb: {x: 1, y: 2}\nc: {<<: {x: 1, y: 2}, z: 3}")]
    [InlineData("""{"op": "replace", "path": "/b/x", "value": 5}""", "a: &p {x: 1, y: 2}\nb: {<<: *p, x: 5}\nc: {<<: *p, z: 3}")]
    [InlineData("""{"op": "remove", "path": "/c/x"}""", "a: &p {x: 1, y: 2}\nb: *p\nc: {<<: {y: 2}, z: 3}")]
    public void A_value_that_an_anchor_shares_changes_in_one_place_only(string operation, string after) =>
        Assert.Equal(after, Patching.Apply("a: &p {x: 1, y: 2}\nb: *p\nc: {<<: *p, z: 3}", $"[{operation}]"));

    [Theory]
    [InlineData("a: b\nc: d", "a: b")]
    [InlineData("a: |\n  b\nc: d", "a: |\n  b\n")]
    public void A_last_line_without_an_end_is_removed(string before, string after) =>
        Assert.Equal(after, Patching.Apply(before, """[{"op": "remove", "path": "/c"}]"""));

    [Fact]
    public void Json_stays_json_with_its_tabs_and_comments() => Assert.Equal(
        "{\n\t\"fps\": 30, // enough\n\t\"location\": {\n\t\t\"timezone\": \"UTC\"\n\t}\n}",
        Patching.Apply("{\n\t\"fps\": 30 // enough\n}", """[{"op": "add", "path": "/location", "value": {"timezone": "UTC"}}]"""));

    [Fact]
    public void A_file_of_comments_gets_its_first_keys() => Assert.Equal(
        "# New\nfps: 30\n\nscenes:\n  a:\n    layers:\n      - {effect: fire}\n",
        Patching.Apply("# New", """
            [{"op": "add", "path": "/fps", "value": 30}, {"op": "add", "path": "/scenes", "value": {"a": {"layers": [{"effect": "fire"}]}}}]
            """));

    [Theory]
    [InlineData(1200, "é", 1200)]
    [InlineData(1201, "é", 1201)]
    [InlineData(65001, "é", 65001)]
    [InlineData(1252, "ü", 1252)]
    [InlineData(1252, "光", 65001)]
    public void A_file_keeps_its_encoding_if_that_can_hold_the_text(int before, string name, int after)
    {
        byte[] Encode(int page, string text) => (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page))
            .GetBytes((before == 1252 ? "" : "\uFEFF") + text);
        Assert.Equal(Encode(after, $"# Café\r\nname: {name}\r\n"),
            Patching.Apply(Encode(before, "# Café\r\nname: a\r\n"), $$"""[{"op": "replace", "path": "/name", "value": "{{name}}"}]"""));
    }

    [Theory]
    [InlineData("007")]
    [InlineData("1e3")]
    [InlineData("23:00")]
    [InlineData("2027-01-06")]
    [InlineData("No")]
    [InlineData("null")]
    [InlineData("#f80")]
    [InlineData("a, b")]
    [InlineData("")]
    public void Text_that_a_yaml_reader_could_mistake_is_quoted(string text) => Assert.Equal($"a: \"{text}\"",
        Patching.Apply("a: b", JsonSerializer.Serialize(new[] { new { op = "replace", path = "/a", value = text } })));

    [Fact]
    public void Any_text_comes_back_as_a_key_and_as_a_value() => Gen.Char["a1 -:#,{]\"'\\\n\t%*&!é\u00A0"].Array[0, 6].Check(letters =>
    {
        string text = new(letters), key = $"k{text}k";
        foreach (string file in (string[])["a: b", "{a: 'b'}", "a: |\n  b\nc: d"])
        {
            string path = $"/{key}", patched = Patching.Apply(file, JsonSerializer.Serialize(
                new[] { new { op = "replace", path = "/a", value = text }, new { op = "add", path, value = text } }));
            var read = (YamlMapping)YamlReader.Parse(new YamlFileText("", patched, new LoadContext()));
            Assert.Equal((text, text), (((YamlScalar)read.Find("a")!.Value).Text, ((YamlScalar)read.Find(key)!.Value).Text));
        }
    }, count: 500);

    [Fact]
    public void A_test_compares_numbers_by_value_and_text_exactly()
    {
        const string Text = "a: 1.50\nb: '007'";
        Assert.Equal(Text, Patching.Apply(Text, """[{"op": "test", "path": "", "value": {"b": "007", "a": 1.5}}]"""));
        Assert.Throws<BadInputException>(() => Patching.Apply(Text, """[{"op": "test", "path": "/b", "value": "7"}]"""));
    }

    [Theory]
    [InlineData("""{"op": "test", "path": "/fps", "value": 31}""", "the test failed")]
    [InlineData("""{"op": "replace", "path": "/scenes/noon", "value": 1}""", "nothing at '/scenes/noon'")]
    [InlineData("""{"op": "remove", "path": "/scenes/dusk/layers/01"}""", "nothing at")]
    [InlineData("""{"op": "add", "path": "/scenes/dusk/layers/3", "value": 1}""", "0 to 2")]
    [InlineData("""{"op": "add", "path": "/fps/x", "value": 1}""", "single value")]
    [InlineData("""{"op": "add", "path": "/x", "value": {"a": 1, "A": 2}}""", "given twice")]
    [InlineData("""{"op": "add", "path": "/x", "value": "\ud800"}""", "Unicode")]
    [InlineData("""{"op": "move", "from": "/scenes", "path": "/scenes/dusk"}""", "into itself")]
    [InlineData("""{"op": "add", "path": "fps", "value": 1}""", "begin with /")]
    [InlineData("""{"op": "add", "path": "/fps"}""", "no 'value'")]
    [InlineData("""{"op": "remvoe", "path": "/fps"}""", "remove")]
    public void A_bad_operation_is_explained(string operation, string explanation) =>
        Assert.Contains(explanation, Assert.Throws<BadInputException>(() => Patching.Apply(Show, $"[{operation}]")).Message);

    [Fact]
    public void Any_text_is_patched_or_refused() => Fuzz.Text([Show, "scenes: {dusk: &d {layers: [a, {b: c}]}, night: {<<: *d}}"], text =>
        Patching.Apply(text, """
            [{"op": "add", "path": "/scenes/night/layers/0", "value": {"code": "a\nb"}}, {"op": "remove", "path": "/scenes/dusk/layers/0"},
             {"op": "move", "from": "/scenes/night", "path": "/night"}, {"op": "replace", "path": "/scenes/dusk", "value": 1}]
            """));
}
