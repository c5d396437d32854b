using System.Buffers.Binary;

namespace Cascade.Core.Sound.Decoding;

/// <summary>An MP3 file up to its APE and ID3v1 tags. miniaudio drops a last frame that is followed by one, which leaves a gap.</summary>
internal sealed class Mp3WithoutTrailingTags(Stream file) : Stream
{
    private const int Id3Bytes = 128, ApeFooterBytes = 32;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; } = EndOfMusic(file);

    public override long Position
    {
        get => file.Position;
        set => file.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        file.Read(buffer, offset, (int)Math.Clamp(Length - Position, 0, count));

    public override long Seek(long offset, SeekOrigin origin) =>
        origin == SeekOrigin.End ? file.Seek(Length + offset, SeekOrigin.Begin) : file.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private static long EndOfMusic(Stream file)
    {
        Span<byte> tail = stackalloc byte[ApeFooterBytes + Id3Bytes];
        file.Position = Math.Max(file.Length - tail.Length, 0);
        if (file.ReadAtLeast(tail, tail.Length, throwOnEndOfStream: false) < tail.Length)
            return file.Length;
        int id3 = tail[^Id3Bytes..].StartsWith("TAG"u8) ? Id3Bytes : 0;
        // An APE tag's size, at byte 12 of its footer, leaves out its header, whose flag is the top bit of byte 23.
        Span<byte> footer = tail[^(id3 + ApeFooterBytes)..];
        long ape = footer.StartsWith("APETAGEX"u8)
            ? BinaryPrimitives.ReadUInt32LittleEndian(footer[12..]) + (footer[23] >= 0x80 ? (long)ApeFooterBytes : 0)
            : 0;
        return Math.Max(file.Length - id3 - ape, 0);
    }
}
