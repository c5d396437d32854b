using System.Text;

namespace Cascade.Tests.Interop;

/// <summary>Packets spelled out field by field, with none of the product's code.</summary>
internal static class Packets
{
    public const byte Preview = 0x80, Terminated = 0x40, ForceSync = 0x20;

    /// <summary>MultiSync's actions.</summary>
    public const byte Start = 0, Stop = 1, Sync = 2, OpenFile = 3;

    public static byte[] Sacn(int universe, int sequence, byte[] levels,
        byte priority = 100, byte cid = 1, byte options = 0, int sync = 0, byte startCode = 0, string name = "") =>
    [
        .. SacnRoot(126 + levels.Length, 4, cid), .. Big(0x7000 + 88 + levels.Length), 0, 0, 0, 2,
        .. Encoding.ASCII.GetBytes(name.PadRight(64, '\0')), priority, .. Big(sync), (byte)sequence, options, .. Big(universe),
        .. Big(0x7000 + 11 + levels.Length), 2, 0xA1, 0, 0, 0, 1, .. Big(levels.Length + 1), startCode, .. levels,
    ];

    public static byte[] SacnSync(int universe) => [.. SacnRoot(49, 8, 1), 0x70, 0x0B, 0, 0, 0, 1, 0, .. Big(universe), 0, 0];

    public static byte[] ArtDmx(int universe, byte[] levels, byte sequence = 0) =>
        [.. Art(0x50), sequence, 0, (byte)universe, (byte)(universe >> 8), .. Big(levels.Length), .. levels];

    public static byte[] ArtSync() => [.. Art(0x52), 0, 0];

    public static byte[] ArtPoll() => [.. Art(0x20), 0, 0];

    public static byte[] Ddp(int offset, byte[] levels, bool push = true, byte destination = 1) =>
        [(byte)(push ? 0x41 : 0x40), 0, 0, destination, .. Big(offset >> 16), .. Big(offset), .. Big(levels.Length), .. levels];

    public static byte[] DdpQuery(byte destination) => [0x42, 0, 0, destination, 0, 0, 0, 0, 0, 0];

    public static byte[] MultiSync(byte action, string name, int frame = 0, float seconds = 0, bool media = false) => Fpp(1,
    [
        action, (byte)(media ? 1 : 0), .. BitConverter.GetBytes(frame), .. BitConverter.GetBytes(seconds),
        .. Encoding.UTF8.GetBytes(name), 0,
    ]);

    public static byte[] MultiSyncBlank() => Fpp(3, []);

    public static byte[] MultiSyncDiscover() => Fpp(4, [3, 1, 0xC1, .. new byte[291]]);

    /// <summary>Levels that are never 0, and do not repeat with any universe or packet.</summary>
    public static byte[] Ramp(int count) => [.. Enumerable.Range(0, count).Select(i => (byte)(1 + (i % 251)))];

    private static byte[] SacnRoot(int length, byte vector, byte cid) =>
        [0, 0x10, 0, 0, .. Encoding.ASCII.GetBytes("ASC-E1.17"), 0, 0, 0, .. Big(0x7000 + length - 16), 0, 0, 0, vector,
            .. Enumerable.Repeat(cid, 16)];

    private static byte[] Fpp(byte type, byte[] body) => [.. "FPPD"u8, type, (byte)body.Length, (byte)(body.Length >> 8), .. body];

    private static byte[] Art(byte operation) => [.. Encoding.ASCII.GetBytes("Art-Net"), 0, 0, operation, 0, 14];

    private static byte[] Big(int value) => [(byte)(value >> 8), (byte)value];
}
