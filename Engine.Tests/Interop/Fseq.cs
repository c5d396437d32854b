using System.IO.Compression;

namespace Cascade.Tests.Interop;

/// <summary>FSEQ files spelled out field by field, with none of the product's code.</summary>
internal static class Fseq
{
    /// <summary>Frames that differ from their neighbours in every channel.</summary>
    public static byte[][] Frames(int count, int channels) =>
        [.. Enumerable.Range(0, count).Select(frame =>
            Enumerable.Range(0, channels).Select(i => (byte)((frame * 7) + (i * 3) + (frame >> 8))).ToArray())];

    /// <summary><paramref name="form"/> is v1, none, zstd, zlib or eseq. Like FPP's writer, it pads the table with empty entries.</summary>
    public static byte[] File(string form, byte[][] frames, byte step = 50, int framesInBlock = 4, params (int First, int Count)[] ranges)
    {
        byte[] plain = [.. frames.SelectMany(frame => frame)],
            sizes = [.. Little(frames[0].Length, 4), .. Little(frames.Length, 4), step, 0];
        if (form == "eseq")
            return [.. "ESEQ"u8, 1, 0, 0, 0, .. sizes[..4], 1, 0, 0, 0, .. sizes[..4], .. plain];
        if (form == "v1")
            return [.. "FSEQ"u8, 28, 0, 0, 1, 28, 0, .. sizes, 0, 0, 0, 0, 1, 2, 0, 0, .. plain];

        byte[][] blocks =
            form == "none" ? [] : [.. frames.Chunk(framesInBlock).Select(block => Pack(form, [.. block.SelectMany(frame => frame)]))];
        int entries = form == "none" ? 0 : blocks.Length + 2, compression = Array.IndexOf(["none", "zstd", "zlib"], form);
        byte[] tables =
        [
            .. blocks.SelectMany((block, i) => Little(i * framesInBlock, 4).Concat(Little(block.Length, 4))),
                .. new byte[8 * (entries - blocks.Length)],
            .. ranges.SelectMany(range => Little(range.First, 3).Concat(Little(range.Count, 3))),
        ];
        return
        [
            .. "PSEQ"u8, .. Little(32 + tables.Length + 8, 2), 2, 2, .. Little(32 + tables.Length, 2), .. sizes,
            (byte)(compression | (entries >> 8 << 4)), (byte)entries, (byte)ranges.Length, .. new byte[9], .. tables, 8, 0,
                .. "mfa.b\0\0"u8[..6],
            .. form == "none" ? plain : blocks.SelectMany(block => block),
        ];
    }

    private static byte[] Little(int value, int bytes) => [.. Enumerable.Range(0, bytes).Select(i => (byte)(value >> (8 * i)))];

    private static byte[] Pack(string form, byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (Stream packer =
            form == "zlib" ? new ZLibStream(packed, CompressionLevel.Fastest, true) : new ZstdSharp.CompressionStream(packed, 1))
            packer.Write(bytes);
        return packed.ToArray();
    }
}
