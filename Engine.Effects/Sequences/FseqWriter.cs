using System.Security.Cryptography;
using ZstdSharp;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Sequences;

/// <summary>Writes version 2 with zstd, a frame at a time, to a stream that can seek. The header follows with the last frame.</summary>
internal sealed class FseqWriter : IDisposable
{
    public const int LongestStep = byte.MaxValue;

    private const int UsualBlockBytes = 64 << 10, LargeBlockBytes = 1 << 20;

    private readonly Stream file;
    private readonly long frames, framesInBlock;
    private readonly byte[] header;
    private readonly Compressor zstd = new();
    private readonly IncrementalHash identity = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private CompressionStream? block;
    private long written, blockStart;

    public FseqWriter(Stream file, int channels, uint frames, int stepMilliseconds)
    {
        this.file = file;
        this.frames = frames;
        // Older players know only version 2.0 and its 255 blocks, so more are used only where those would be slow to seek in.
        int mostBlocks = (long)channels * frames <= (long)byte.MaxValue * LargeBlockBytes ? byte.MaxValue : FseqFile.MostBlocks;
        framesInBlock = Math.Max(UsualBlockBytes / channels, (this.frames + mostBlocks - 1) / mostBlocks);
        int blocks = (int)((frames + framesInBlock - 1) / framesInBlock);
        int tablesEnd = FseqFile.Version2HeaderBytes + (blocks * FseqFile.BlockEntryBytes);

        ReadOnlySpan<byte> producer = "\u000C\0spCascade\0"u8;
        header = new byte[tablesEnd + producer.Length];
        "PSEQ"u8.CopyTo(header);
        WriteUInt16LittleEndian(header.AsSpan(4), (ushort)header.Length);
        // The minor version, then the major.
        header[6] = (byte)(blocks > byte.MaxValue ? 1 : 0);
        header[7] = 2;
        WriteUInt16LittleEndian(header.AsSpan(8), (ushort)tablesEnd);
        WriteInt32LittleEndian(header.AsSpan(10), channels);
        WriteUInt32LittleEndian(header.AsSpan(14), frames);
        header[18] = (byte)stepMilliseconds;
        // The number of blocks has 12 bits, of which the top four share a byte with the compression.
        header[20] = (byte)(((blocks >> 8) << 4) | (int)FseqCompression.Zstd);
        header[21] = (byte)blocks;
        producer.CopyTo(header.AsSpan(tablesEnd));
        file.Write(header);
        zstd.SetParameter(ZstdSharp.Unsafe.ZSTD_cParameter.ZSTD_c_checksumFlag, 1);
    }

    public void Write(ReadOnlySpan<byte> levels)
    {
        if (block is null)
        {
            blockStart = file.Position;
            block = new CompressionStream(file, zstd);
        }
        block.Write(levels);
        identity.AppendData(levels);
        if (++written % framesInBlock == 0 || written == frames)
            EndBlock(block);
        if (written < frames)
            return;
        // Other programs put the time here. A hash also tells two files apart, and lets one show always give the same file.
        identity.GetHashAndReset().AsSpan(0, sizeof(ulong)).CopyTo(header.AsSpan(24));
        file.Position = 0;
        file.Write(header);
    }

    public void Dispose()
    {
        block?.Dispose();
        zstd.Dispose();
        identity.Dispose();
    }

    private void EndBlock(CompressionStream full)
    {
        block = null;
        full.Dispose();
        int index = (int)((written - 1) / framesInBlock);
        Span<byte> entry = header.AsSpan(FseqFile.Version2HeaderBytes + (index * FseqFile.BlockEntryBytes));
        WriteUInt32LittleEndian(entry, (uint)(index * framesInBlock));
        WriteUInt32LittleEndian(entry[4..], checked((uint)(file.Position - blockStart)));
    }
}
