using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Tests.Docs;

public class ShippedShowTests
{
    public static TheoryData<string> Shows =>
        [.. Directory.GetFiles(Repository.PathOf("shows"), "*.yaml").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Shows))]
    public void It_has_no_warning_and_plays_simulated(string name)
    {
        string path = Repository.PathOf($"shows/{name}");
        Cli check = Cli.Run("check", path);
        Assert.Equal((0, ""), (check.Status, check.Error));
        Assert.Equal(0, Cli.Run("run", path, "--simulate", "--for", "50ms").Status);
    }

    [Theory]
    [MemberData(nameof(Shows))]
    public void Every_scene_gives_light(string name)
    {
        using Show show = BuiltInCatalogue.Reader.Load(Repository.PathOf($"shows/{name}"));
        Assert.All(show.Programmes.OfType<Scene>(), scene =>
        {
            using var renderer = new OfflineRenderer(show, scene);
            Assert.Contains(Enumerable.Range(0, 10), second => renderer.ValuesAt(TimeSpan.FromSeconds(second)).ContainsAnyExcept((byte)0));
        });
    }

    [Fact]
    public void Mutated_shows_give_a_show_or_errors() => Fuzz.Text(
        [.. Directory.GetFiles(Repository.PathOf("shows"), "*.yaml").Order().Select(File.ReadAllText)],
        text =>
        {
            using Show show = BuiltInCatalogue.Reader.Load(Repository.PathOf("shows/mutated.yaml"), text);
            show.ValuesAt(1);
        },
        rounds: 600);
}
