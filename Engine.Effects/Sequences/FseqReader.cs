using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

/// <summary>Reads some channels of any frame, fastest in order. The file is opened by the first read.</summary>
internal sealed class FseqReader(FseqFile file, ChannelRange wanted) : IDisposable
{
    // Unpacking this much takes a fraction of a second.
    private const long BytesToVerify = 128 << 20;

    private FseqBlockDecompressor? stream;
    private int block = -1;
    private long next;

    /// <summary>Unpacks a file, or of a large one the start of as many blocks as is quick, so that damage shows before it plays.</summary>
    public static void Verify(FseqFile file)
    {
        using var reader = new FseqReader(file, default);
        long affordable = file.Compression == FseqCompression.None ? 1 : BytesToVerify / file.FrameBytes;
        int every = (int)((file.Blocks.Length + affordable - 1) / affordable);
        for (int i = 0; i < file.Blocks.Length; i += every)
        {
            long first = file.Blocks[i].FirstFrame, end = i + 1 < file.Blocks.Length ? file.Blocks[i + 1].FirstFrame : file.Frames;
            if (file.Frames > affordable)
                end = Math.Min(end, first + 1);
            if ((end = Math.Min(end, file.Frames)) > first)
                reader.Read(end - 1, []);
        }
    }

    /// <summary>How many frames would be unpacked in vain on the way to this one.</summary>
    public long DistanceTo(long frame) => frame - (IsAhead(frame) ? next : file.Blocks[file.BlockOf(frame)].FirstFrame);

    /// <exception cref="BadInputException">The file is damaged, or has changed.</exception>
    public void Read(long frame, Span<byte> levels)
    {
        if (!TryRead(frame, levels))
            throw new BadInputException($"{file.Path} changed while it was being read; try again when it is complete");
    }

    /// <summary>
    /// Leaves alone the levels that the file does not hold. False, with the levels undefined, if the file has been overwritten since
    /// its headers were read, or was gone before it was opened.
    /// </summary>
    /// <exception cref="BadInputException">The file is damaged.</exception>
    public bool TryRead(long frame, Span<byte> levels)
    {
        if (stream is null && !File.Exists(file.Path))
            return false;
        stream ??= new FseqBlockDecompressor(file);
        try
        {
            if (!IsAhead(frame))
            {
                block = file.BlockOf(frame);
                next = file.Blocks[block].FirstFrame;
                stream.Begin(file.Blocks[block]);
            }
            stream.Skip((frame - next) * file.FrameBytes);
            ReadFrame(stream, levels);
            next = frame + 1;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ZstdSharp.ZstdException)
        {
            block = -1;
            if (stream.IsUnchanged)
                throw FseqFile.Damaged(file.Path, $"it cannot be read as far as {Quantities.Format(frame * file.Step)}");
        }
        // Asked afterwards, since a write moves the stamp before it changes a byte.
        return stream.IsUnchanged;
    }

    public void Dispose() => stream?.Dispose();

    private bool IsAhead(long frame) => frame >= next && file.BlockOf(frame) == block;

    private void ReadFrame(FseqBlockDecompressor from, Span<byte> levels)
    {
        int rangeStart = 0, done = 0;
        foreach (ChannelRange range in file.Ranges)
        {
            if (range.Within(wanted) is { Count: > 0 } part)
            {
                int start = rangeStart + part.First - range.First;
                from.Skip(start - done);
                from.Read(levels.Slice(part.First - wanted.First, part.Count));
                done = start + part.Count;
            }
            rangeStart += range.Count;
        }
        from.Skip(file.FrameBytes - done);
    }
}
