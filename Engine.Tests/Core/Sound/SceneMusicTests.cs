using System.Text;
using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Effects.Sequences;
using Cascade.Host;

namespace Cascade.Tests.Core.Sound;

public sealed class SceneMusicTests : IDisposable
{
    private const string AutoScene = "scenes: {main: {music: auto, layers: [{effect: sequence, file: songs/Carol 2.fseq}]}}";

    private static readonly byte[] Short = Wav.Of(0.25, Wav.Tone(440));

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(@"C:\Audio\santa's song (live).WAV", "songs/Santa's Song (Live).wav")]
    [InlineData("/home/fpp/media/Santa's Song.wav", "Santa's Song.wav")]
    [InlineData("Santa’s Song [2024] & Noël.wav", "songs/Santas Song [2024]  Nol.wav")]
    [InlineData("Noe\u0308l.wav", "No\u00EBl.wav")]
    [InlineData("No\u00EBl!.mp4", "Noe\u0308l.wav")]
    [InlineData("Ёлка.WAV", "ёлка.wav")]
    [InlineData(@"D:\video\carol.mp4", "songs/carol.wav")]
    [InlineData("gone.mp3", "songs/carol 2.wav")]
    public void Auto_finds_the_song_that_the_sequence_names(string named, string stored)
    {
        folder.Write("songs/Carol 2.fseq", Fseq(named));
        folder.Write("songs/Ёж.wav", Short);
        folder.Write(stored, Short);
        using Show show = folder.Load(Yaml.Strip(1), AutoScene);

        Assert.Equal(folder[stored], show.SceneNamed("main").Music?.Song.Name);
        Assert.Empty(show.Diagnostics.Warnings);
    }

    [Fact]
    public void Auto_prefers_the_exact_name_and_then_the_sequences_folder()
    {
        folder.Write("songs/Carol 2.fseq", Fseq("it's.wav"));
        Array.ForEach(["songs/its.wav", "songs/Carol 2.wav", "IT'S.wav"], name => folder.Write(name, Short));
        using (Show show = folder.Load(Yaml.Strip(1), AutoScene))
            Assert.Equal(folder["IT'S.wav"], show.SceneNamed("main").Music?.Song.Name);

        folder.Write("songs/It's.wav", Short);
        using (Show show = folder.Load(Yaml.Strip(1), AutoScene))
            Assert.Equal(folder["songs/It's.wav"], show.SceneNamed("main").Music?.Song.Name);
    }

    [Theory]
    [InlineData("gone.mp3", "names the music 'gone.mp3', which is not found")]
    [InlineData("", "names no music")]
    [InlineData("notes.mp3", "notes.mp3 is not music")]
    public void What_auto_cannot_play_is_a_warning_and_silence(string named, string warning)
    {
        folder.Write("songs/Carol 2.fseq", Fseq(named));
        folder.Write("notes.mp3", "This is where the song will go.");
        using Show show = folder.Load(Yaml.Strip(1), AutoScene);

        Assert.False(show.HasMusic);
        Assert.Contains(warning, Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Fact]
    public void The_header_is_followed_out_of_line_and_survives_mutation()
    {
        byte[] pointer = [18, 0, .. "EDmf"u8, 56, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0];
        byte[] moved = [.. Fseq(pointer), .. "a.mp3\0"u8];

        Assert.Equal("a.mp3", FseqMusicHeader.Read(folder.Write("a.fseq", moved)));
        Fuzz.Bytes([moved, Fseq("a.mp3")], bytes => FseqMusicHeader.Read(folder.Write("a.fseq", bytes)), rounds: 300);
    }

    [Theory]
    [InlineData("music: gone.mp3", "3:24: gone.mp3 does not exist")]
    [InlineData("music: show.yaml", "show.yaml is not music")]
    [InlineData("music: {file: a.wav, delay: 120}", "write a delay with its unit")]
    public void Named_music_that_is_wrong_is_an_error(string music, string error)
    {
        folder.Write("a.wav", Short);

        Assert.Contains(error, folder.Errors(Yaml.Strip(1), $"scenes: {{main: {{{music}, layers: []}}}}"));
    }

    [Fact]
    public void A_named_song_that_lost_its_apostrophe_plays_with_a_warning()
    {
        folder.Write("Santas Song.wav", Short);
        using Show show = folder.Load(Yaml.Strip(1), "scenes: {main: {music: santa's song.wav, layers: []}}");

        Assert.True(show.HasMusic);
        Assert.Contains("'Santas Song.wav' plays", Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Fact]
    public void A_file_from_a_Mac_is_found_by_its_name_as_it_is_typed()
    {
        folder.Write("Fe\u0302tes/Noe\u0308l.wav", Short);
        using Show show = folder.Load(Yaml.Strip(1), "scenes: {main: {music: F\u00EAtes/No\u00EBl.wav, layers: []}}");

        Assert.True(show.HasMusic);
        Assert.Empty(show.Diagnostics.Warnings);
    }

    [Fact]
    public void Music_gives_a_cue_its_length_also_beside_a_sequence()
    {
        folder.Write("songs/Carol 2.fseq", Fseq("a.wav"));
        folder.Write("a.wav", Short);
        using Show show = folder.Load(Yaml.Strip(1), AutoScene, "playlists: {list: {cues: [{scene: main}]}}");

        Assert.Equal(TimeSpan.FromSeconds(0.25), show.Default.Length);
    }

    [Fact]
    public void Cues_are_counted_in_the_beats_of_the_playlists_music_and_hear_it()
    {
        folder.Write("a.wav", Wav.Of(8, Wav.Clicks(0.5, first: 0.3), 24_000, 1));
        using Show show = folder.Load(Yaml.Strip(1), Yaml.Scene("effect: solid, color: white, opacity: {follow: beat-phase}"), """
            playlists:
              list: {music: a.wav, cues: [{scene: main, for: 4 beats}, {scene: main, for: 1 Beat}, {scene: main, fade: 2 beats}]}
            """);
        IReadOnlyList<Cue> cues = ((Playlist)show.Default).Cues;

        Assert.Equal([2.3, 0.5, 5.2, 1], [.. cues.Select(cue => cue.Length.TotalSeconds), cues[2].Fade.TotalSeconds],
            (expected, length) => Math.Abs(expected - length) < 0.03);
        Assert.All([2.55, 5.05, 8 + 2.55], time => Assert.InRange(show.ValuesAt(time)[0], 115, 140));
    }

    [Theory]
    [InlineData("cues: [{scene: plain, for: 4 beats}]", "beats are counted in music, and there is none")]
    [InlineData("cues: [{scene: song, for: 4 beats}]", "a.wav has no beat to count")]
    [InlineData("cues: [{scene: song, for: 0 beats}]", "0 is out of range")]
    [InlineData("music: a.wav, cues: [{scene: song}]", "keep one of the two")]
    [InlineData("music: a.wav, shuffle: true, cues: [{scene: plain}]", "a shuffled cue has no fixed place")]
    public void Beats_that_cannot_be_counted_are_an_error(string playlist, string error)
    {
        folder.Write("a.wav", Short);

        Assert.Contains(error,
            folder.Errors(Yaml.Strip(1), "scenes: {plain: {layers: []}, song: {music: a.wav, layers: []}}",
                $"playlists: {{list: {{{playlist}}}}}"));
    }

    [Fact]
    public void A_show_that_keeps_going_skips_the_cues_whose_files_would_give_their_length()
    {
        using Show show = new ShowReader(BuiltInCatalogue.Catalogue) { KeepsGoing = true }.Load(folder.WriteShow(Yaml.Strip(1), """
            scenes: {song: {music: gone.mp3, layers: []}, synced: {layers: [{effect: sequence, file: gone.fseq}]}}
            playlists:
              list: {cues: [{scene: song}, {scene: song, for: 8 beats}, {scene: synced}, {scene: song, for: 3s}]}
              none: {cues: [{scene: song}]}
            """));

        Assert.Equal(TimeSpan.FromSeconds(3), show.Choose("list").Length);
        Assert.Empty(show.Choose("none").SceneAt(TimeSpan.Zero).Layers);
    }

    [Theory]
    [InlineData("", 255)]
    [InlineData("variables: {bass: {number: 0.2}}", 51)]
    public void A_parameter_and_a_shader_follow_the_music_unless_a_variable_hides_the_signal(string variables, int bass)
    {
        folder.Write("a.wav", Wav.Of(1, Wav.Tone(100)));
        using Show show = folder.Load(Yaml.Strip(1), variables, Yaml.Scene(
            "effect: shader, code: 'rgb(bass, treble + 0 * beatphase, 0)'",
            "effect: solid, color: blue, blend: add, opacity: {follow: bass}"),
            "    music: a.wav");

        Assert.Equal([bass, 0, bass], show.ValuesAt(0.5).Select(value => (int)value), (expected, value) => Math.Abs(expected - value) < 8);
    }

    private static byte[] Fseq(string music) =>
        Fseq([(byte)(5 + Encoding.UTF8.GetByteCount(music)), 0, .. "mf"u8, .. Encoding.UTF8.GetBytes(music), 0]);

    // Version 2, not compressed: two frames of three channels, 50 ms each.
    private static byte[] Fseq(byte[] headers) =>
        [.. "PSEQ"u8, (byte)(32 + headers.Length), 0, 0, 2, 32, 0, 3, 0, 0, 0, 2, 0, 0, 0, 50, .. new byte[13], .. headers, .. new byte[6]];
}
