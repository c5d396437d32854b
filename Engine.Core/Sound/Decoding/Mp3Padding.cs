using System.Buffers.Binary;

namespace Cascade.Core.Sound.Decoding;

/// <summary>Where an MP3's music lies between the padding that its encoder added, in <see cref="Pcm"/> samples.</summary>
internal readonly record struct Mp3Padding(long Start, long? Length)
{
    private const int DecoderDelay = 529, HeaderBytes = 4;
    private const int FrameCountFlag = 1, ByteCountFlag = 2, SeekTableFlag = 4, QualityFlag = 8;

    /// <summary>
    /// miniaudio drops the padding that a LAME tag states, except where frames have a CRC: it then looks for the tag two bytes late,
    /// and plays the tag's own frame too.
    /// </summary>
    public static Mp3Padding MissedByMiniAudio(Stream file)
    {
        Span<byte> frame = stackalloc byte[192];
        file.Position = MusicFormat.Id3Length(file);
        file.ReadAtLeast(frame, frame.Length, throwOnEndOfStream: false);
        int version = (frame[1] >> 3) & 3, rateIndex = (frame[2] >> 2) & 3;
        bool isLayer3WithCrc = frame[0] == 0xFF && (frame[1] & 0xE7) == 0xE2, isMpeg1 = version == 3, isMono = frame[3] >> 6 == 3;
        Span<byte> tag = frame[(HeaderBytes + (isMpeg1 ? isMono ? 17 : 32 : isMono ? 9 : 17))..];
        if (!isLayer3WithCrc || rateIndex == 3 || !(tag.StartsWith("Xing"u8) || tag.StartsWith("Info"u8)))
            return default;

        int flags = tag[7];
        Span<byte> lame = tag[(8 + Size(FrameCountFlag, 4) + Size(ByteCountFlag, 4) + Size(SeekTableFlag, 100) + Size(QualityFlag, 4))..];
        int delay = (lame[21] << 4) | (lame[22] >> 4), padding = ((lame[22] & 15) << 8) | lame[23];
        int rate = ((ReadOnlySpan<int>)[44_100, 48_000, 32_000])[rateIndex] / (isMpeg1 ? 1 : version == 2 ? 2 : 4);
        long frameSamples = isMpeg1 ? 1152 : 576;
        long length = (BinaryPrimitives.ReadUInt32BigEndian(tag[8..]) * frameSamples) - delay - padding;
        return new(Resampled(frameSamples + delay + DecoderDelay), (flags & FrameCountFlag) != 0 && length > 0 ? Resampled(length) : null);

        int Size(int flag, int bytes) => (flags & flag) == 0 ? 0 : bytes;

        long Resampled(long samples) => (long)Math.Round((double)samples * Pcm.Rate / rate);
    }
}
