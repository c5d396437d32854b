using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Sequences;

/// <summary>Reads an FSEQ file's <c>mf</c> header, which names its music.</summary>
internal static class FseqMusicHeader
{
    // A record is its length (uint16), a code of two letters, and its payload. The code ED points to a payload after the frames.
    private const int RecordHeaderBytes = 4, PointerRecordBytes = 18, Version1HeaderBytes = 28;

    /// <summary>Null if there is none, or the headers make no sense.</summary>
    public static string? Read(string path)
    {
        using FileStream file = InputFile.Open(path);
        byte[] buffer = new byte[ushort.MaxValue];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (head.Length < FseqFile.Version2HeaderBytes || head[0] == 'E')
            return null;
        int first = head[7] == 1 ? Version1HeaderBytes : ReadUInt16LittleEndian(head[8..]);
        int end = Math.Min(ReadUInt16LittleEndian(head[4..]), head.Length);
        for (ReadOnlySpan<byte> records = head[Math.Min(first, end)..end]; records.Length > RecordHeaderBytes;)
        {
            int length = Math.Max((int)ReadUInt16LittleEndian(records), RecordHeaderBytes);
            if (length > records.Length)
                break;
            if (records[2..].StartsWith("mf"u8))
                return Text(records[RecordHeaderBytes..length]);
            if (length >= PointerRecordBytes && records[2..].StartsWith("EDmf"u8))
                return ReadPayload(file, ReadUInt64LittleEndian(records[6..]), ReadUInt32LittleEndian(records[14..]));
            records = records[length..];
        }
        return null;
    }

    private static string? ReadPayload(FileStream file, ulong offset, uint length)
    {
        if (offset >= (ulong)file.Length)
            return null;
        byte[] payload = new byte[Math.Min(length, Limits.PathCharacters)];
        file.Position = (long)offset;
        return Text(payload.AsSpan(0, file.ReadAtLeast(payload, payload.Length, throwOnEndOfStream: false)));
    }

    private static string? Text(ReadOnlySpan<byte> payload) =>
        Encoding.UTF8.GetString(payload).Split('\0')[0] is { Length: > 0 } text ? text : null;
}
