using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>WLED's audio sync, version 2: what one WLED's microphone hears, about every 20 ms, after that WLED's own gain.</summary>
internal static class WledAudioPacket
{
    public const int Port = 11_988, Bands = 16;
    public const string Group = "239.0.0.1";

    private const int Bytes = 44, LevelAt = 8, BandsAt = 18, Version1Bytes = 88;
    private const float FullLevel = 255, FullBand = 254;

    /// <summary>The lower edge of each band and the upper edge of the last, in Hz.</summary>
    public static ReadOnlySpan<int> BandEdges =>
        [43, 86, 129, 216, 301, 430, 560, 818, 1120, 1421, 1895, 2412, 3015, 3704, 4479, 7106, 9259];

    public static bool IsVersion1(ReadOnlySpan<byte> packet) =>
        packet.Length is > Bytes and <= Version1Bytes && packet.StartsWith("00001"u8);

    /// <summary>Gives the level and the <see cref="Bands"/> from 0 to 1. If it is no such packet, the bands stay as they were.</summary>
    public static bool TryRead(ReadOnlySpan<byte> packet, out float level, Span<float> bands)
    {
        level = 0;
        if (packet.Length != Bytes || !packet.StartsWith("00002\0"u8))
            return false;
        float sent = ReadSingleLittleEndian(packet[LevelAt..]);
        level = float.IsFinite(sent) ? Math.Clamp(sent / FullLevel, 0, 1) : 0;
        for (int band = 0; band < Bands; band++)
            bands[band] = Math.Min(packet[BandsAt + band] / FullBand, 1);
        return true;
    }
}
