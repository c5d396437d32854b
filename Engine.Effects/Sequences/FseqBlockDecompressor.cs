using System.Buffers;
using System.IO.Compression;
using Cascade.Core.Reading;
using Microsoft.Win32.SafeHandles;
using ZstdSharp;

namespace Cascade.Effects.Sequences;

/// <summary>Unpacks one block of a sequence at a time, as far as it is asked to, in memory that does not grow with the block.</summary>
internal sealed class FseqBlockDecompressor : IDisposable
{
    private const int BufferBytes = 32 << 10;

    private readonly FseqFile file;
    private readonly FileStream stream;
    private readonly SafeFileHandle handle;
    private readonly byte[] packed = new byte[BufferBytes], unwanted = new byte[BufferBytes];
    private readonly Decompressor? zstd;
    private ZLibStream? zlib;
    private ReadOnlyMemory<byte> unread;
    private long end;

    public FseqBlockDecompressor(FseqFile file)
    {
        this.file = file;
        stream = InputFile.Open(file.Path);
        handle = stream.SafeFileHandle;
        zstd = file.Compression == FseqCompression.Zstd ? new() : null;
    }

    /// <summary>Whether the open file is still the one that the headers describe.</summary>
    public bool IsUnchanged => ContentStamp.Of(handle) == file.Stamp;

    public void Begin(FseqBlock block)
    {
        stream.Position = block.Start;
        end = block.End;
        unread = default;
        zstd?.ResetStream();
        // It cannot be reset, so a zlib block costs a small allocation.
        zlib?.Dispose();
        zlib = file.Compression == FseqCompression.Zlib ? new(stream, CompressionMode.Decompress, leaveOpen: true) : null;
    }

    /// <summary>Fills the span, or throws <see cref="InvalidDataException"/> or <see cref="EndOfStreamException"/>.</summary>
    public void Read(Span<byte> bytes)
    {
        if (zstd is null)
        {
            ((Stream?)zlib ?? stream).ReadExactly(bytes);
            return;
        }
        while (!bytes.IsEmpty)
        {
            if (unread.IsEmpty)
                unread = packed.AsMemory(0, stream.Read(packed.AsSpan(0, (int)Math.Min(packed.Length, end - stream.Position))));
            if (zstd.UnwrapStream(unread.Span, bytes, out int consumed, out int written) == OperationStatus.InvalidData
                || consumed + written == 0)
                throw new InvalidDataException();
            unread = unread[consumed..];
            bytes = bytes[written..];
        }
    }

    public void Skip(long bytes)
    {
        if (file.Compression == FseqCompression.None)
        {
            stream.Position += bytes;
            return;
        }
        for (; bytes > 0; bytes -= unwanted.Length)
            Read(unwanted.AsSpan(0, (int)Math.Min(bytes, unwanted.Length)));
    }

    public void Dispose()
    {
        zstd?.Dispose();
        zlib?.Dispose();
        stream.Dispose();
    }
}
