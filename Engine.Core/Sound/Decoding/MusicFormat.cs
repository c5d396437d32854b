namespace Cascade.Core.Sound.Decoding;

/// <summary>A kind of music file, told by its first bytes and never by its name. <c>Demuxer</c> is ffmpeg's name for it.</summary>
internal sealed record MusicFormat(string Name, string Demuxer, bool NeedsFfmpeg)
{
    private const int Id3HeaderBytes = 10;

    public static MusicFormat Mp3 { get; } = new("an MP3", "mp3", NeedsFfmpeg: false);

    /// <summary>Null if it is no music.</summary>
    public static MusicFormat? Of(Stream file)
    {
        Span<byte> head = stackalloc byte[4096];
        long tagBytes = Id3Length(file);
        file.Position = tagBytes;
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        return head switch
        {
            { Length: < 12 } => null,
            _ when head[8..].StartsWith("WAVE"u8) => new("a WAV", "wav", NeedsFfmpeg: false),
            _ when head.StartsWith("fLaC"u8) => new("a FLAC", "flac", NeedsFfmpeg: false),
            _ when head.StartsWith("OggS"u8) => new("an Ogg or Opus", "ogg", NeedsFfmpeg: true),
            _ when IsMp4Box(head[4..8]) => new("an M4A or MP4", "mov", NeedsFfmpeg: true),
            _ when head[8..].StartsWith("AIF"u8) => new("an AIFF", "aiff", NeedsFfmpeg: true),
            [0x1A, 0x45, 0xDF, 0xA3, ..] => new("a WebM or Matroska", "matroska", NeedsFfmpeg: true),
            [0xFF, 0xF0 or 0xF1 or 0xF8 or 0xF9, ..] => new("an AAC", "aac", NeedsFfmpeg: true),
            _ => tagBytes > 0 || HasTwoMp3Headers(head) ? Mp3 : null,
        };
    }

    /// <summary>The bytes of the ID3v2 tags at the start of a file.</summary>
    public static long Id3Length(Stream file)
    {
        Span<byte> header = stackalloc byte[Id3HeaderBytes];
        long length = 0;
        file.Position = 0;
        while (file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) == header.Length && header.StartsWith("ID3"u8))
        {
            bool hasFooter = (header[5] & 0x10) != 0;
            length += (Id3HeaderBytes * (hasFooter ? 2 : 1)) + ((header[6] << 21) | (header[7] << 14) | (header[8] << 7) | header[9]);
            file.Position = length;
        }
        return length;
    }

    private static bool IsMp4Box(ReadOnlySpan<byte> type) =>
        type.SequenceEqual("ftyp"u8) || type.SequenceEqual("moov"u8) || type.SequenceEqual("mdat"u8);

    // An MP3 that was cut from a stream begins in the middle of a frame. One header could be chance.
    private static bool HasTwoMp3Headers(ReadOnlySpan<byte> head)
    {
        for (int at = 0; at < head.Length; at++)
        {
            if (head[at..] is [0xFF, >= 0xE2 and var kind, >= 0x10 and < 0xF0, _, .. var rest] && rest.IndexOf([(byte)0xFF, kind]) >= 0)
                return true;
        }
        return false;
    }
}
