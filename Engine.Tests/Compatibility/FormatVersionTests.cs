using System.IO.Compression;
using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Tests.Compatibility;

/// <summary>
/// Shows as users of a release have stored them. Beside each <c>SHOW.yaml</c> are records of each of its scenes and playlists, from that
/// release's program, by the script <c>record</c>. They only guard against change.
/// </summary>
[Trait("Category", "Kernel")]
public class FormatVersionTests
{
    private static readonly string Root = Repository.PathOf("Engine.Tests/Compatibility");

    private static readonly (string Ending, TimeSpan From, double Fps, int Frames)[] Records =
    [
        ("raw", TimeSpan.FromSeconds(1.3), 0.1, 3),
        ("start.raw.gz", TimeSpan.Zero, 3.7, 111),
        ("day-300.raw.gz", TimeSpan.FromDays(300), 7, 21),
    ];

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
            using var renderer = new OfflineRenderer(show, OfflinePlayback.WithoutSchedules(show, programme));
            foreach (var (ending, from, fps, frames) in Records)
            {
                using Stream record = Open(Path.ChangeExtension(show.File, $"{programme.Name}.{ending}"));
                foreach (TimeSpan time in Enumerable.Range(0, frames).Select(frame => from + new FrameRate(fps).TimeOf(frame)))
                    Compare(record, renderer.ValuesAt(time), $"{programme.Name} at {time}");
                Assert.Equal(-1, record.ReadByte());
            }
        });
    }

    private static Stream Open(string path) =>
        Path.GetExtension(path) == ".gz" ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress) : File.OpenRead(path);

    private static void Compare(Stream record, ReadOnlySpan<byte> rendered, string moment)
    {
        byte[] stored = new byte[rendered.Length];
        record.ReadExactly(stored);
        for (int i = 0; i < stored.Length; i++)
        {
            if (Math.Abs(stored[i] - rendered[i]) > 1)
                Assert.Fail($"{moment}: value {i} is {rendered[i]}, and was {stored[i]}");
        }
    }
}
