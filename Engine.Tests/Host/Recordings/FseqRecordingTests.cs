using Cascade.Core.Shows;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Tests.Host.Recordings;

public sealed class FseqRecordingTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_holds_display_values_that_the_zstd_program_unpacks()
    {
        string show =
            folder.WriteShow("brightness: 10%", "outputs:", "  a: {protocol: ddp, host: '127.0.0.1:1', pixels: 1000, order: bgr, gamma: 3}",
            "  b: {protocol: ddp, host: '127.0.0.1:2', pixels: 1, order: w}", Yaml.Solid("#ff8000"));
        Assert.Contains("of 17 ms each", Cli.Run("render", show, "--out", folder["a.fseq"], "--for", "1s").Error);

        byte[] file = File.ReadAllBytes(folder["a.fseq"]);
        Assert.Equal("PSEQ"u8, file.AsSpan(0, 4));
        Assert.Equal([0, 2, 17, 1, 3], [file[6], file[7], file[18], file[20], file[21]]);
        Assert.Equal((3001, 59), (ReadInt32LittleEndian(file.AsSpan(10)), ReadInt32LittleEndian(file.AsSpan(14))));

        // The second block by itself: 21 frames fit in 64 KiB. Orange's luma is 0.2126 × 255 + 0.7152 × 128.
        int start = ReadUInt16LittleEndian(file.AsSpan(4)) + ReadInt32LittleEndian(file.AsSpan(36));
        Assert.Equal(21, ReadInt32LittleEndian(file.AsSpan(40)));
        Assert.Equal(0,
            Tools.Run("zstd", "-d", folder.Write("block.zst", file[start..(start + ReadInt32LittleEndian(file.AsSpan(44)))])).Status);
        byte[] frame = [.. Enumerable.Repeat<byte[]>([255, 128, 0], 1000).SelectMany(pixel => pixel), 146];
        Assert.Equal(Enumerable.Repeat(frame, 21).SelectMany(each => each), File.ReadAllBytes(folder["block"]));
    }

    [Fact]
    public void Output_channels_are_what_the_outputs_are_sent_at_their_sequence_channels()
    {
        string show = folder.WriteShow("fps: 40", "outputs:", "  a: {protocol: none, pixels: 1, order: grbw}",
            "  b: {protocol: none, pixels: 1, order: bgr, sequence-channel: 7}", Yaml.Solid("#c86432"));
        Assert.Contains("--output-channels", Cli.Run("render", show, "--out", folder["a.fseq"], "--for", "25ms").Error);
        Assert.Equal(new(0, "", ""), Cli.Run("render", show, "--out", folder["a.fseq"], "--for", "25ms", "--output-channels"));

        byte[] file = File.ReadAllBytes(folder["a.fseq"]);
        Assert.Equal(0, Tools.Run("zstd", "-d", folder.Write("frame.zst", file[ReadUInt16LittleEndian(file.AsSpan(4))..])).Status);
        Assert.Equal([50, 150, 0, 50, 0, 0, 50, 100, 200], File.ReadAllBytes(folder["frame"]));
        Assert.Equal(2, Cli.Run("render", show, "--out", folder["a.raw"], "--output-channels").Status);
    }

    [Fact]
    public void It_plays_back_as_it_was_rendered()
    {
        using Show original = folder.Load("fps: 40", Yaml.Strip(681), Yaml.Scene("effect: rainbow"));
        Assert.Equal(new(0, "", ""), Cli.Run("render", folder["show.yaml"], "--out", folder["a.fseq"], "--from", "1s", "--for", "2s"));
        using Show played = folder.Load(Yaml.Strip(681), Yaml.Scene("effect: sequence, file: a.fseq"));
        foreach (double time in (double[])[0, 0.775, 1.975])
            Assert.Equal(original.ValuesAt(1 + time), played.ValuesAt(time));
    }
}
