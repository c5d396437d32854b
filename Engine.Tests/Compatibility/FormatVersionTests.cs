using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Tests.Compatibility;

/// <summary>
/// Shows as users of a release have stored them. Beside each <c>SHOW.yaml</c> is a <c>SHOW.NAME.raw</c> for each of its scenes and
/// playlists, from that release's <c>render SHOW.yaml --play NAME --from 1.3s --fps 0.1 --for 30s</c>. They only guard against change.
/// </summary>
[Trait("Category", "Kernel")]
public class FormatVersionTests
{
    private static readonly string Root = Repository.PathOf("Engine.Tests/Compatibility");
    private static readonly TimeSpan[] Times = [TimeSpan.FromSeconds(1.3), TimeSpan.FromSeconds(11.3), TimeSpan.FromSeconds(21.3)];

    public static TheoryData<string> Shows =>
        [.. Directory.GetDirectories(Root).SelectMany(version => Directory.GetFiles(version, "*.yaml"))
            .Select(path => Path.GetRelativePath(Root, path))];

    [Theory]
    [MemberData(nameof(Shows))]
    public void A_stored_show_opens_and_renders_as_it_did_within_one_step(string file)
    {
        using Show show = BuiltInCatalogue.Reader.Load(Path.Join(Root, file));
        Assert.NotEmpty(show.Programmes);
        Assert.All(show.Programmes, programme =>
        {
            using var renderer = new OfflineRenderer(show, programme);
            byte[] then = File.ReadAllBytes(Path.ChangeExtension(show.File, $"{programme.Name}.raw"));
            byte[] now = [.. Times.SelectMany(time => renderer.ValuesAt(time).ToArray())];
            Assert.Equal(then, now, (stored, rendered) => Math.Abs(stored - rendered) <= 1);
        });
    }
}
