using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Importing;

public sealed class XLightsSequenceTests : IDisposable
{
    private readonly XLightsFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(@"C:\Users\me\Müsic\Jingle.WAV", "audio/old/jingle.wav")]
    [InlineData("/home/me/Don't Stop!.wav", "music/Dont Stop.wav")]
    [InlineData("Noe\u0308l.wav", "No\u00EBl.wav")]
    [InlineData("clip.mp4", "clip.wav")]
    [InlineData(null, "song.wav")]
    public void A_sequence_finds_its_music(string? named, string file)
    {
        folder.Files.Write("sequences/song.fseq", Sequence([1, 2, 3], named));
        folder.Files.Write(file, Music());
        Assert.Contains($"  song:\n    music: {file}\n", Import().Text);
    }

    [Fact]
    public void What_cannot_be_played_is_named_and_the_rest_is_imported()
    {
        folder.Files.Write("good.fseq", Sequence([1, 2, 3], "gone.mp3"));
        folder.Files.Write("old/good.fseq", Sequence([1, 2, 3]));
        folder.Files.Write("Backup/copy.fseq", Sequence([1, 2, 3]));
        folder.Files.Write("short.fseq", Sequence([1], "noise.wav"));
        folder.Files.Write("noise.wav", "not music");
        folder.Files.Write("cut.fseq", Sequence([1, 2, 3])[..40]);
        folder.Files.Write("draft.xsq", "<xsequence/>");
        Assert.Equal(["good", "short", "rainbow", "all sequences"], Import().Show.Programmes.Select(programme => programme.Name));
        Assert.Equal(["cut.fseq", "noise.wav", Path.Join("old", "good.fseq")], folder.Skipped.Select(item => item.Split(':')[0]));
        Assert.Contains("'good': its music, 'gone.mp3', was not found", folder.Notes);
        Assert.Contains("'short.fseq': it lacks the channels of the last models", folder.Notes);
        Assert.Contains("'draft.xsq': not rendered", folder.Notes);
    }

    [Fact]
    public void A_song_that_is_cut_short_is_left_out()
    {
        folder.Files.Write("a.fseq", Sequence([1, 2, 3]));
        folder.Files.Write("a.wav", Music()[..(Music().Length / 2)]);
        Assert.False(Import().Show.HasMusic);
        Assert.StartsWith("a.wav: it is damaged: it is cut short", Assert.Single(folder.Skipped));
    }

    [Fact]
    public void An_FPP_playlist_keeps_its_order_pauses_and_repeats()
    {
        WriteSongs();
        folder.Files.Write("playlists/inner.json", """{"mainPlaylist": [{"type": "media", "mediaName": "b.wav"}]}""");
        folder.Files.Write("playlists/Eve.json", """
            {"repeat": 1, "loopCount": "2", "leadIn": [{"type": "playlist", "name": "inner"}, {"type": "command"}],
             "mainPlaylist": [{"type": "both", "sequenceName": "a.fseq", "mediaName": "b.wav"}, {"type": "pause", "duration": 2.5},
                              {"type": "sequence", "enabled": 0, "sequenceName": "a.fseq"}, {"type": "sequence", "sequenceName": "z.fseq"}],
             "leadOut": [{"type": "sequence", "sequenceName": "b.fseq"}]}
            """);
        Assert.Contains("""
              Eve:
                loop: false
                cues:
                  - {scene: "b (2)"}
                  - {scene: a}
                  - {scene: dark, for: 2.5s}
                  - {scene: a}
                  - {scene: dark, for: 2.5s}
                  - {scene: b without music}
            """, Import().Text);
        Assert.Contains("  a:\n    music: b.wav\n", folder.Text);
        Assert.Contains("'Eve': this playlist goes without entries of the type 'command'", folder.Notes);
        Assert.Contains("'Eve': this playlist goes without 'z.fseq'", folder.Notes);
    }

    [Fact]
    public void An_endless_playlist_has_its_lead_in_apart_and_one_that_names_itself_ends()
    {
        WriteSongs();
        folder.Files.Write("a.json", """
            {"repeat": true, "random": "2", "leadIn": [{"type": "pause", "duration": 1}],
             "mainPlaylist": [{"type": "sequence", "sequenceName": "a.fseq"}, {"type": "playlist", "name": "a"}]}
            """);
        Assert.Contains("  \"a (2)\":\n    loop: true\n    shuffle: true\n", Import().Text);
        Assert.Contains("  a lead-in:\n    loop: false\n", folder.Text);
        Assert.Contains("nested too deeply", folder.Notes);
    }

    [Theory]
    [InlineData("""{"mainPlaylist": [""", "the JSON ends too soon")]
    [InlineData("""{"mainPlaylist": []}""", "none of its entries can be played")]
    [InlineData("""{"mainPlaylist": [{"type": "pause", "duration": "long"}]}""", "\"duration\" in p.json is not a number")]
    [InlineData("""{"repeat": 1, "loopCount": 2000000000, "mainPlaylist": [{"type": "pause", "duration": 1}]}""",
        "more than 100,000 entries")]
    public void A_bad_playlist_is_left_out(string text, string reason)
    {
        folder.Files.Write("p.json", text);
        Assert.Contains(reason, Assert.Single(Import().Skipped));
    }

    private void WriteSongs()
    {
        folder.Files.Write("a.fseq", Sequence([1, 2, 3]));
        folder.Files.Write("b.fseq", Sequence([4, 5, 6], "b.wav"));
        folder.Files.Write("b.wav", Music());
    }

    private XLightsFolder Import() => folder.Import(Line("line", "1", 1), Ddp("Yard", 3));
}
