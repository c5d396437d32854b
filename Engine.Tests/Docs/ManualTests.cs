using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host;

namespace Cascade.Tests.Docs;

public class ManualTests
{
    // What an example may lean on without writing it out.
    private const string Rig = "outputs: {wall: {chip: tm1934, device: /dev/spidev0.0, pixels: 300}}";
    private const string Scenes = "scenes: {dusk: &any {layers: [{effect: solid}]}, night: *any, welcome: *any}";
    private const string Playlists = "playlists: {evening: {cues: [{scene: dusk, for: 1m}]}}";

    private static readonly (string Name, long Bytes)[] Units = [("", 1), (" KiB", 1 << 10), (" MiB", 1 << 20), (" GiB", 1 << 30)];

    public static TheoryData<string> Pages => ["README.md", "CONTRIBUTING.md", .. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_show_example_is_valid(string page) => Assert.All(Manual.Blocks(Manual.Text(page), "yaml"), example =>
    {
        bool Has(string key) => Regex.IsMatch(example, $"^{key}:", RegexOptions.Multiline);
        string whole = string.Join('\n', example, Has("outputs") || Has("include") ? "" : Rig, Has("scenes") ? "" : Scenes,
            Has("scenes") || Has("playlists") ? "" : Playlists);
        using var show = BuiltInCatalogue.Reader.Load(Repository.PathOf("shows/example.yaml"), whole);
        Assert.Empty(show.Diagnostics.Warnings);
    });

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page) => Assert.All(LinksIn(page), link =>
    {
        string target = link.Groups[1].Length == 0 ? page : Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value);
        Assert.True(Path.Exists(Repository.PathOf(target)), $"{target} does not exist.");
        if (link.Groups[2].Length > 0)
            Assert.Contains(link.Groups[2].Value,
                Regex.Matches(Manual.Text(target), "^#+ (.*)", RegexOptions.Multiline).Select(heading => Anchor(heading.Groups[1].Value)));
    });

    [Fact]
    public void The_README_lists_every_page() => Assert.All(Manual.Pages, page => Assert.Contains($"({page})", Manual.Text("README.md")));

    [Fact]
    public void The_README_counts_the_effects_and_palettes_that_the_generated_pages_have()
    {
        int effects = Regex.Count(Manual.Text("docs/effects.md"), "(?m)^### ");
        int palettes = Regex.Count(Manual.Text("docs/palettes.md"), "pictures/palettes/");
        Assert.Equal([$"{effects} effects", $"{palettes} palettes"],
            Regex.Matches(Manual.Text("README.md"), @"\d+ (effects|palettes)").Select(count => count.Value).Distinct());
    }

    [Fact]
    public void Every_key_of_a_show_is_in_the_docs()
    {
        string manual = string.Concat(Manual.Pages.Select(Manual.Text));
        Assert.All(BuiltInCatalogue.Reader.Describe().SelectMany(KeysIn).Distinct().Except(["$schema"]), key =>
            Assert.Matches($@"`{key}[`:]|\b{key}: ", manual));
    }

    [Fact]
    public void Every_limit_is_stated() => Assert.All(typeof(Limits).GetFields(), limit =>
    {
        long value = Convert.ToInt64(limit.GetRawConstantValue(), null);
        var spellings = Units.Where(unit => value % unit.Bytes == 0).Select(unit => $"{value / unit.Bytes:N0}{unit.Name}");
        Assert.Matches($@"\b({string.Join('|', spellings)})\b", Manual.Text("docs/limits.md"));
    });

    [Fact]
    public void Every_command_and_option_is_described()
    {
        string manual = Manual.Text("docs/commands.md") + Manual.Text("docs/commissioning.md");
        string[] commands =
            [.. Regex.Matches(Cli.Run("--help").Out.Split("Commands:")[1], @"(?m)^  (\w+)").Select(line => line.Groups[1].Value)];
        Assert.Contains("run", commands);
        Assert.All(commands, command =>
        {
            Assert.Contains($"`cascade {command}", manual);
            Assert.All(Regex.Matches(Cli.Run(command, "--help").Out, @"(?m)(?<=^  )--[\w-]+"), option =>
                Assert.Matches($@"{option.Value}(?![\w-])", manual));
        });
    }

    private static MatchCollection LinksIn(string page) =>
        Regex.Matches(Manual.Text(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)");

    private static string Anchor(string heading) => Regex.Replace(heading.ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-');

    private static IEnumerable<string> KeysIn(KeyDeclaration key) => key.Name == "mask" ? [key.Name] : KeysIn(key.Schema).Append(key.Name);

    private static IEnumerable<string> KeysIn(ValueSchema schema) => schema switch
    {
        ListSchema list => KeysIn(list.Item),
        NamedItemsSchema named => KeysIn(named.Item),
        SectionSchema section => section.Keys().SelectMany(KeysIn),
        VariantsSchema variants => variants.Variants.SelectMany(variant => variant.Keys()).SelectMany(KeysIn),
        OneOfSchema either => either.Schemas.SelectMany(KeysIn),
        SignalSchema signal => KeysIn(signal.Keyframes).Concat(KeysIn(signal.Follow)),
        _ => [],
    };
}
