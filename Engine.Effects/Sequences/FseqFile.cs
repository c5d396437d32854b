using Cascade.Core;
using Cascade.Core.Reading;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Sequences;

internal enum FseqCompression { None, Zstd, Zlib }

/// <summary>Frames from <c>FirstFrame</c> on, which are unpacked together from the bytes between <c>Start</c> and <c>End</c>.</summary>
internal readonly record struct FseqBlock(long FirstFrame, long Start, long End);

/// <summary>Channels of a show, counted from 0.</summary>
internal readonly record struct ChannelRange(int First, int Count)
{
    public int End => First + Count;

    public ChannelRange Within(ChannelRange other) =>
        new(Math.Max(First, other.First), Math.Max(Math.Min(End, other.End) - Math.Max(First, other.First), 0));
}

/// <summary>
/// The headers of an FSEQ or ESEQ file. A stored frame is <c>FrameBytes</c> long, and holds its <c>Ranges</c> one after another.
/// </summary>
internal sealed record FseqFile(
    string Path, int FrameBytes, long Frames, TimeSpan Step, FseqCompression Compression, FseqBlock[] Blocks, ChannelRange[] Ranges)
{
    public const int Version2HeaderBytes = 32, BlockEntryBytes = 8, MostBlocks = 4095;

    private const int ShortestHeader = 20, RangeEntryBytes = 6;

    /// <summary>The version of the file that these headers are of.</summary>
    public ContentStamp Stamp { get; private init; }

    public TimeSpan Duration => new(Frames * Step.Ticks);

    /// <summary>Throws <see cref="BadInputException"/> unless all that the headers point to is in the file.</summary>
    public static FseqFile Read(string path)
    {
        using FileStream stream = InputFile.Open(path);
        if (!stream.CanSeek)
            throw InputFile.NotOrdinary(path);
        var stamp = ContentStamp.Of(stream.SafeFileHandle);
        byte[] buffer = new byte[Version2HeaderBytes + (MostBlocks * BlockEntryBytes) + (byte.MaxValue * RangeEntryBytes)];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

        if (head.StartsWith("version https://git-lfs"u8))
            throw new BadInputException($"{path} is a Git LFS pointer, not the sequence itself; fetch that with git lfs pull");
        if (head is not [(byte)'P' or (byte)'F' or (byte)'E', (byte)'S', (byte)'E', (byte)'Q', ..])
            throw new BadInputException($"{path} is not an FSEQ file; name the .fseq that xLights renders, not its .xsq");
        if (head.Length < ShortestHeader)
            throw CutShort(path);
        FseqFile file = head[0] == 'E' ? ReadEffect(path, head, stream.Length) : ReadSequence(path, head, stream.Length);

        if (file.Frames == 0 || file.Step == TimeSpan.Zero)
            throw Damaged(path, file.Frames == 0 ? "it has no frames" : "its frames last 0 ms");
        if (file.Ranges.Sum(range => (long)range.Count) > file.FrameBytes)
            throw Damaged(path, "its channel ranges are longer than its frames");
        return file.Blocks[^1].End <= stream.Length ? file with { Stamp = stamp } : throw CutShort(path);
    }

    public static BadInputException Damaged(string path, string how) => new($"{path} is damaged: {how}; copy or export it again");

    public static BadInputException CutShort(string path) => Damaged(path, "it is cut short");

    /// <summary>The index of the block that holds a frame.</summary>
    public int BlockOf(long frame)
    {
        int low = 0, high = Blocks.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (Blocks[middle].FirstFrame <= frame)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }

    private static FseqFile ReadSequence(string path, ReadOnlySpan<byte> head, long length)
    {
        int start = ReadUInt16LittleEndian(head[4..]), version = head[7], frameBytes = ChannelsAt(path, head[10..]);
        long frames = ReadUInt32LittleEndian(head[14..]);
        var plain = new FseqFile(path, frameBytes, frames, TimeSpan.FromMilliseconds(head[18]), FseqCompression.None,
            [new(0, start, start + (frames * frameBytes))], [new(0, frameBytes)]);
        if (version is not (1 or 2))
            throw new BadInputException($"{path} has FSEQ version {version}; export it as version 1 or 2");
        // Some writers leave out the last 8 bytes of version 2's header.
        if (start < Version2HeaderBytes - 8)
            throw Damaged(path, "its frames begin inside its header");
        if (start > length)
            throw CutShort(path);
        if (version == 1)
            return plain;

        var compression = (FseqCompression)(head[20] & 15);
        int blockBytes = (((head[20] >> 4) << 8) | head[21]) * BlockEntryBytes, rangeBytes = head[22] * RangeEntryBytes;
        if (!Enum.IsDefined(compression))
            throw new BadInputException($"{path} has the unknown compression {(int)compression}; export it with zstd, zlib or none");
        if (blockBytes + rangeBytes > 0 && Version2HeaderBytes + blockBytes + rangeBytes > start)
            throw Damaged(path, "its frames begin inside its tables");
        ReadOnlySpan<byte> tables = head[Math.Min(Version2HeaderBytes, head.Length)..];
        return plain with
        {
            Compression = compression,
            Blocks = compression == FseqCompression.None ? plain.Blocks : ReadBlocks(tables[..blockBytes], start, length),
            Ranges = rangeBytes == 0 ? plain.Ranges : ReadRanges(tables.Slice(blockBytes, rangeBytes)),
        };
    }

    // A model's effect, from xLights.
    private static FseqFile ReadEffect(string path, ReadOnlySpan<byte> head, long length)
    {
        int frameBytes = ChannelsAt(path, head[8..]),
            first = (int)Math.Clamp(ReadUInt32LittleEndian(head[12..]), 1, Limits.SequenceChannels);
        return new(path, frameBytes, (length - ShortestHeader) / frameBytes, TimeSpan.FromMilliseconds(50), FseqCompression.None,
            [new(0, ShortestHeader, length)], [new(first - 1, ChannelsAt(path, head[16..]))]);
    }

    // Repaired as FPP repairs them: empty entries are padding, first frames never go back, and without entries all is one block.
    private static FseqBlock[] ReadBlocks(ReadOnlySpan<byte> table, long start, long length)
    {
        List<FseqBlock> blocks = [];
        for (; !table.IsEmpty; table = table[BlockEntryBytes..])
        {
            long first = blocks is [.., var before] ? Math.Max(before.FirstFrame, ReadUInt32LittleEndian(table)) : 0;
            if (ReadUInt32LittleEndian(table[4..]) is > 0 and var bytes)
                blocks.Add(new(first, start, start += bytes));
        }
        return blocks.Count > 0 ? [.. blocks] : [new(0, start, length)];
    }

    private static ChannelRange[] ReadRanges(ReadOnlySpan<byte> table) =>
        [.. table.ToArray().Chunk(RangeEntryBytes).Select(e =>
            new ChannelRange(e[0] | (e[1] << 8) | (e[2] << 16), e[3] | (e[4] << 8) | (e[5] << 16)))];

    private static int ChannelsAt(string path, ReadOnlySpan<byte> field) => ReadUInt32LittleEndian(field) switch
    {
        0 => throw Damaged(path, "it has no channels"),
        > Limits.SequenceChannels =>
            throw new BadInputException($"{path} has more than {Limits.SequenceChannels:N0} channels; export a part of them"),
        var channels => (int)channels,
    };
}
