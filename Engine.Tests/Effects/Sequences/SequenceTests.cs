using Cascade.Core.Shows;
using Cascade.Effects.Sequences;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Effects.Sequences;

public sealed class SequenceTests : IDisposable
{
    private static readonly string Layer = Yaml.Scene("effect: sequence, file: a.fseq");

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("v1")]
    [InlineData("none")]
    [InlineData("zstd")]
    [InlineData("zlib")]
    [InlineData("eseq")]
    public void Every_form_plays_byte_for_byte_in_any_order(string form)
    {
        byte[][] frames = Fseq.Frames(22, 32);
        folder.Write("a.fseq", Fseq.File(form, frames));
        using Show show = folder.Load(Yaml.Strip(10), Layer);
        foreach (int frame in (int[])[.. Enumerable.Range(0, 25), 13, 2, 21, 21, 7, 6])
            Assert.Equal(frames[frame % 22][..30], show.ValuesAt((frame * 0.05) + 0.049));
    }

    [Fact]
    public void More_than_255_blocks_and_an_odd_step_stay_exact_after_400_days()
    {
        byte[][] frames = Fseq.Frames(301, 3);
        folder.Write("a.fseq", Fseq.File("zlib", frames, step: 33, framesInBlock: 1));
        using Show show = folder.Load(Yaml.Strip(1), Layer);
        const long Loops = 3_500_000;
        Assert.Equal(frames[299], show.ValuesAt((((Loops * 301) + 300) * 0.033) - 0.0001));
        Assert.Equal(frames[300], show.ValuesAt((((Loops * 301) + 300) * 0.033) + 0.0001));
    }

    [Fact]
    public void Sparse_ranges_land_on_their_channels_and_the_rest_is_0()
    {
        folder.Write("a.fseq", Fseq.File("zstd", [[1, 2, 3, 4, 5, 6]], ranges: [(1006, 2), (999, 3), (5000, 1)]));
        using Show show = folder.Load(Yaml.Strip(3), Yaml.Scene("effect: sequence, file: a.fseq, first-channel: 1001"));
        Assert.Equal([4, 5, 0, 0, 0, 0, 1, 2, 0], show.ValuesAt(0));
    }

    [Fact]
    public void A_layer_that_misses_every_channel_gets_a_warning()
    {
        folder.Write("a.fseq", Fseq.File("zstd", [[1, 2, 3]], ranges: [(999, 3)]));
        using Show show = folder.Load(Yaml.Strip(3), Layer);
        Assert.EndsWith("try first-channel: 1000", Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Fact]
    public void It_gives_a_cue_its_length_and_without_a_loop_ends_transparent()
    {
        folder.Write("a.fseq", Fseq.File("none", [[1, 2, 3], [4, 5, 6]]));
        string scene = Yaml.Scene("effect: solid, color: lime", "effect: sequence, file: a.fseq, loop: false");
        using Show alone = folder.Load(Yaml.Strip(1), scene),
            cued = folder.Load(Yaml.Strip(1), scene, "playlists: {p: {cues: [{scene: main}]}}");
        Assert.Equal([4, 5, 6, 0, 255, 0], [.. alone.ValuesAt(0.099), .. alone.ValuesAt(0.1)]);
        Assert.Equal(TimeSpan.FromSeconds(0.1), cued.Default.Length);
    }

    [Fact]
    public void A_file_of_gigabytes_is_read_only_where_it_plays()
    {
        const int Channels = 300_000, Frames = 20_000;
        byte[] header = Fseq.File("v1", [new byte[Channels]])[..28];
        BitConverter.TryWriteBytes(header.AsSpan(14), Frames);
        using (FileStream file = File.Create(folder["a.fseq"]))
        {
            file.Write(header);
            file.Position += ((long)Channels * Frames) - 3;
            file.Write([7, 8, 9]);
        }
        long before = GC.GetAllocatedBytesForCurrentThread();
        using Show show = folder.Load(Yaml.Strip(1), Yaml.Scene($"effect: sequence, file: a.fseq, first-channel: {Channels - 2}"));
        Assert.Equal([7, 8, 9], show.ValuesAt((Frames - 1) * 0.05));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("zstd")]
    public void Reading_allocates_nothing(string form)
    {
        using var reader = new FseqReader(FseqFile.Read(folder.Write("a.fseq", Fseq.File(form, Fseq.Frames(20, 300)))), new(30, 60));
        byte[] levels = new byte[60];
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int frame = 0; frame < 20; frame++)
                reader.Read(frame, levels);
        }));
    }

    [Theory]
    [InlineData("none")]
    [InlineData("zstd")]
    [InlineData("zlib")]
    public void A_file_that_is_cut_anywhere_is_an_error(string form)
    {
        byte[] whole = Fseq.File(form, Fseq.Frames(9, 6));
        for (int length = 4; length < whole.Length; length += 3)
        {
            folder.Write("a.fseq", whole[..length]);
            Assert.Contains("a.fseq is damaged: it is cut short", folder.Errors(Yaml.Strip(2), Layer));
        }
    }

    [Fact]
    public void A_damaged_block_is_an_error_before_it_plays()
    {
        byte[] bytes = Fseq.File("zstd", Fseq.Frames(12, 6));
        bytes[bytes.AsSpan().LastIndexOf((byte[])[0x28, 0xB5, 0x2F, 0xFD])] = 0;
        folder.Write("a.fseq", bytes);
        Assert.Contains("a.fseq is damaged: it cannot be read as far as 0.55s", folder.Errors(Yaml.Strip(2), Layer));
    }

    [Theory]
    [InlineData("version https://git-lfs.github.com/spec/v1\n", "git lfs pull")]
    [InlineData("<?xml version=\"1.0\"?><xsequence/>", "not its .xsq")]
    [InlineData("", "is not an FSEQ file")]
    public void What_is_no_sequence_is_named(string content, string advice)
    {
        folder.Write("a.fseq", content);
        Assert.Contains(advice, folder.Errors(Yaml.Strip(2), Layer));
    }

    [Fact]
    public void A_mutated_file_plays_or_is_refused() => Fuzz.Bytes(
        [.. "v1 none zstd zlib eseq".Split(' ').Select(form => Fseq.File(form, Fseq.Frames(9, 12), ranges: [(2, 5), (9, 7)]))],
        bytes =>
        {
            var file = FseqFile.Read(folder.Write("a.fseq", bytes));
            FseqReader.Verify(file);
            using var reader = new FseqReader(file, new(1, 12));
            foreach (long frame in (long[])[0, file.Frames - 1, file.Frames / 2])
                reader.Read(frame, new byte[12]);
        });
}
