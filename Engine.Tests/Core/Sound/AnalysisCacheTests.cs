using Cascade.Core.Sound.Analysis;

namespace Cascade.Tests.Core.Sound;

public sealed class AnalysisCacheTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly string song;

    public AnalysisCacheTests() => song = folder.Write("a.wav", Wav.Of(3, Wav.Clicks(0.5)));

    private string[] Entries => Directory.GetFiles(folder["cache"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_second_time_comes_from_the_disk_and_is_the_same()
    {
        MusicAnalysis first = Get(song);
        string entry = Assert.Single(Entries);
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);

        Assert.Equivalent(first.Beats, Get(song).Beats, strict: true);
        Assert.Equal(first.Rows, Get(song).Rows);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(entry));
    }

    [Fact]
    public void A_changed_song_is_analysed_again()
    {
        Get(song);
        folder.Write("a.wav", Wav.Of(1, Wav.Tone(440)));

        Assert.Equal(48_000, Get(song).Samples);
    }

    [Fact]
    public void A_damaged_entry_is_never_believed()
    {
        string tiny = folder.Write("tiny.wav", Wav.Of(0.2, Wav.Noise(0.5)));
        MusicAnalysis right = Get(tiny);
        string entry = Assert.Single(Entries);

        Fuzz.Bytes([File.ReadAllBytes(entry)], bytes =>
        {
            File.WriteAllBytes(entry, bytes);
            MusicAnalysis read = Get(tiny);
            Assert.Equal(right.Samples, read.Samples);
            Assert.Equal(right.Rows, read.Rows);
            Assert.Equal(right.Beats, read.Beats);
        }, rounds: 100);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_costs_only_time() =>
        Assert.Equal(144_000, new AnalysisCache(Path.Join(song, "cache")).Get(song).Samples);

    [Fact]
    public void The_oldest_entries_make_room()
    {
        Get(song);
        string oldest = Assert.Single(Entries);
        File.SetLastWriteTimeUtc(oldest, DateTime.UnixEpoch);

        new AnalysisCache(folder["cache"], mostBytes: new FileInfo(oldest).Length + 1).Get(folder.Write("b.wav", File.ReadAllBytes(song)));

        Assert.NotEqual(oldest, Assert.Single(Entries));
    }

    private MusicAnalysis Get(string path) => new AnalysisCache(folder["cache"]).Get(path);
}
