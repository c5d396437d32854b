using Cascade.Effects.Sequences;

namespace Cascade.Tests.Effects.Sequences;

public class FseqWriterTests
{
    [Theory]
    [InlineData(1 << 16, 0, 0x01, 200)]
    [InlineData(1 << 19, 1, 0x21, 600 - 512)]
    public void Only_a_large_export_takes_more_than_255_blocks_and_version_2_1(int channels, byte minor, byte compression, byte blocks)
    {
        const int Frames = 600;
        using var folder = new Folder();
        byte[] levels = new byte[channels];
        using (FileStream file = File.Create(folder["a.fseq"]))
        using (var writer = new FseqWriter(file, levels.Length, Frames, 25))
        {
            for (int frame = 0; frame < Frames; frame++)
            {
                BitConverter.TryWriteBytes(levels.AsSpan(^4), frame);
                writer.Write(levels);
            }
        }

        byte[] written = File.ReadAllBytes(folder["a.fseq"]), last = new byte[4];
        Assert.Equal([minor, 2, compression, blocks], [.. written[6..8], .. written[20..22]]);
        using var reader = new FseqReader(FseqFile.Read(folder["a.fseq"]), new(levels.Length - 4, 4));
        Assert.All([599, 0, 255, 256, 512], frame =>
        {
            reader.Read(frame, last);
            Assert.Equal(frame, BitConverter.ToInt32(last));
        });
    }
}
