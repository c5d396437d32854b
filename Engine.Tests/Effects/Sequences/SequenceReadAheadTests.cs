using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Sequences;
using Cascade.Host;
using Cascade.Tests.Host.Unattended;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Effects.Sequences;

public sealed class SequenceReadAheadTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly byte[][] frames = Fseq.Frames(100, 6);
    private readonly FseqFile file;
    private readonly AssetCache cache = new();
    private readonly byte[] levels = new byte[6];

    public SequenceReadAheadTests() => file = FseqFile.Read(folder.Write("a.fseq", Fseq.File("zstd", frames, framesInBlock: 30)));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Frames_are_there_before_they_are_asked_for_over_the_loop_and_at_the_next_start()
    {
        using var ahead = ReadAhead();
        ahead.TryRead(90, levels);
        foreach (int position in (int[])[.. Enumerable.Range(91, 20), 0, 1, 2])
            AssertReady(ahead, position);
    }

    [Fact]
    public void A_cue_that_fades_into_itself_has_both_its_frames()
    {
        using var ahead = ReadAhead();
        ahead.TryRead(50, levels);
        for (int i = 0; i < 30; i++)
        {
            AssertReady(ahead, 51 + i);
            AssertReady(ahead, i);
        }
    }

    [Fact]
    public void After_a_jump_it_shows_nothing_rather_than_another_part()
    {
        using var ahead = ReadAhead();
        AssertReady(ahead, 0);
        Assert.False(ahead.TryRead(70, levels));
        AssertReady(ahead, 70);
    }

    [Fact]
    public void A_file_that_is_overwritten_holds_its_last_good_frame()
    {
        using var ahead = ReadAhead();
        AssertReady(ahead, 0);
        folder.Write("a.fseq", Fseq.File("none", Fseq.Frames(200, 9)));
        for (int position = 1; position < 50; position++)
        {
            Eventually.True(() => ahead.IsIdle);
            Assert.True(ahead.TryRead(position, levels));
            // Half a second had been read ahead.
            Assert.Equal(frames[Math.Min(position, 9)], levels);
        }
    }

    [Fact]
    public void A_file_that_is_replaced_or_deleted_plays_on()
    {
        Tools.Need(!OperatingSystem.IsWindows(), "open files that outlive their name");
        using var ahead = ReadAhead();
        AssertReady(ahead, 0);
        File.Delete(folder["a.fseq"]);
        for (int position = 1; position < 50; position++)
            AssertReady(ahead, position);
    }

    [Fact]
    public void A_file_that_goes_bad_on_the_card_fails_the_layer()
    {
        DateTime written = File.GetLastWriteTimeUtc(file.Path);
        File.SetLastWriteTimeUtc(folder.Write("a.fseq", new byte[file.Stamp.Length]), written);
        using var ahead = ReadAhead();
        Eventually.True(() => ahead.IsIdle);
        Assert.Contains("is damaged", Assert.Throws<BadInputException>(() => ahead.TryRead(0, levels)).Message);
    }

    [Fact]
    public void An_edited_show_goes_on_from_the_frame_that_was_playing()
    {
        using Show before = Started();
        Eventually.True(() => before.ValuesAt(3.5).SequenceEqual(frames[70]));
        using Show after = Started();
        before.Dispose();
        Assert.Equal(frames[70], after.ValuesAt(3.5));
    }

    [Fact]
    public void A_frame_allocates_nothing()
    {
        using Show show = Started();
        using var renderer = new OfflineRenderer(show, show.Default);
        Eventually.True(() => renderer.ValuesAt(TimeSpan.FromSeconds(1)).SequenceEqual(frames[20]));
        Eventually.True(() => Allocation.OfRepeating(() => renderer.FrameAt(TimeSpan.FromSeconds(1))) == 0);
    }

    [Fact]
    public void One_sequence_plays_in_two_zones_at_different_times_also_where_it_was_only_chosen()
    {
        using var site = Installation.OnTestClock($$"""
            outputs: {a: {chip: tm1934, device: /dev/spidev0.0, pixels: 2}, b: {chip: tm1934, device: /dev/spidev1.0, pixels: 2} }
            scenes: {main: {layers: [{effect: sequence, file: '{{folder["a.fseq"]}}'}]} }
            zones: {one: {target: a, play: main}, two: {target: b} }
            """);
        (double, double) reds = default;
        site.Player.FrameDrawn += (_, frame) => reds = (Math.Round(frame.R[0] * 255), Math.Round(frame.R[2] * 255));
        site.Start().Wait(TimeSpan.FromSeconds(0.5));
        site.Player.FindZone("two")!.Play("main");
        site.Wait(TimeSpan.FromSeconds(0.5));
        Eventually.True(() =>
        {
            site.Player.BetweenFrames(() => { });
            return reds == (frames[20][0], frames[10][0]);
        });
    }

    private SequenceReadAhead ReadAhead() => new(file, new(0, 6), new TestLog().Context().Notices);

    private Show Started()
    {
        string path = folder.WriteShow(Yaml.Strip(2), Yaml.Scene("effect: sequence, file: a.fseq"));
        Show show = BuiltInCatalogue.Reader.Load(path, BuiltInCatalogue.Reader.NewContext(path, new(cache)));
        ((IStartsWithPlayback)show.Layers.Single().Instance.Effect).Start(new TestLog().Context());
        return show;
    }

    private void AssertReady(SequenceReadAhead ahead, int position)
    {
        Eventually.True(() => ahead.IsIdle);
        Assert.True(ahead.TryRead(position, levels));
        Assert.Equal(frames[position % frames.Length], levels);
    }
}
