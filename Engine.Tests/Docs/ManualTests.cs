using System.Reflection;
using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Effects;
using Cascade.Host;
using Cascade.Outputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cascade.Tests.Docs;

public class ManualTests
{
    // What an example may lean on without writing it out.
    private const string Rig = "outputs: {wall: {chip: tm1934, device: /dev/spidev0.0, pixels: 300}}";
    private const string Scenes = "scenes: {dusk: &any {layers: [{effect: solid}]}, night: *any, welcome: *any}";
    private const string Playlists = "playlists: {evening: {cues: [{scene: dusk, for: 1m}]}}";

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_show_example_is_sound(string page) => Assert.All(Blocks(page, "yaml"), example =>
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
                Regex.Matches(Text(target), "^#+ (.*)", RegexOptions.Multiline).Select(heading => Anchor(heading.Groups[1].Value)));
    });

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), path =>
            Assert.Contains($"(docs/{Path.GetFileName(path)})", Text("README.md")));

    [Fact]
    public void Every_key_of_a_show_is_in_the_docs()
    {
        string manual = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));
        Assert.All(BuiltInCatalogue.Reader.Describe().SelectMany(KeysIn).Distinct().Except(["$schema"]), key =>
            Assert.Matches($@"`{key}[`:]|\b{key}: ", manual));
    }

    [Fact]
    public void Every_limit_is_stated() => Assert.All(typeof(Limits).GetFields(), limit =>
    {
        long value = Convert.ToInt64(limit.GetRawConstantValue(), null);
        Assert.Matches($@"\b({value:N0}|{value / 1024.0:N0} KiB|{value / 1048576.0:N0} MiB)\b", Text("docs/limits.md"));
    });

    [Fact]
    public void The_READMEs_program_compiles_against_the_public_API_and_runs()
    {
        Assembly[] libraries = [typeof(LightShow).Assembly, typeof(BuiltInEffects).Assembly, typeof(BuiltInOutputs).Assembly];
        string[] framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll");
        var program = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText("using System; using System.Linq; using System.Threading;\n"
                + Blocks("README.md", "csharp").Single(), cancellationToken: Stop)],
            libraries.Select(library => library.Location).Concat(framework.Where(path => !path.Contains("Native")))
                .Select(path => MetadataReference.CreateFromFile(path)));

        using var image = new MemoryStream();
        Assert.DoesNotContain(program.Emit(image, cancellationToken: Stop).Diagnostics, found =>
            found.Severity >= DiagnosticSeverity.Warning);
        Assert.Null(Record.Exception(() => Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [new[] { "--simulate" }])));
    }

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private static string Text(string page) => File.ReadAllText(Repository.PathOf(page));

    private static MatchCollection LinksIn(string page) => Regex.Matches(Text(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)");

    private static string Anchor(string heading) => Regex.Replace(heading.ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-');

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(Text(page), $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value);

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
