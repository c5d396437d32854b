namespace Cascade.Tests.Interop;

internal static class Tshark
{
    /// <summary>A line of fields for each datagram, as Wireshark's dissectors read it. Any complaint of theirs fails the test.</summary>
    public static string[] Dissect(int port, byte[][] datagrams, params string[] fields)
    {
        using var folder = new Folder();
        Cli result = Tools.Run("tshark",
        [
            "-n", "-r", folder.Write("a.pcap", Capture(port, datagrams)), "--enable-heuristic", "acn", "-o", "acn.dmx_enable:TRUE",
            "-T", "fields", "-E", "occurrence=f", "-e", "_ws.expert", "-e", "_ws.malformed",
                .. fields.SelectMany(field => (string[])["-e", field]),
        ]);
        Assert.True(result.Status == 0, result.Error);
        string[] lines = result.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.All(lines, line => Assert.StartsWith("\t\t", line));
        return [.. lines.Select(line => string.Join(' ', line.Split('\t', StringSplitOptions.RemoveEmptyEntries)))];
    }

    // A pcap file of bare IPv4 packets, so that nothing has to be captured.
    private static byte[] Capture(int port, byte[][] datagrams)
    {
        const int RawIPv4 = 228;
        static byte[] Big(int value) => [(byte)(value >> 8), (byte)value];
        static IEnumerable<byte> Words(params uint[] words) => words.SelectMany(BitConverter.GetBytes);
        return
        [
            .. Words(0xA1B2C3D4, 0x0004_0002, 0, 0, ushort.MaxValue, RawIPv4),
            .. datagrams.SelectMany(data => (byte[])
            [
                .. Words(0, 0, (uint)data.Length + 28, (uint)data.Length + 28),
                0x45, 0, .. Big(data.Length + 28), 0, 0, 0, 0, 64, 17, 0, 0, 127, 0, 0, 1, 127, 0, 0, 1,
                .. Big(port), .. Big(port), .. Big(data.Length + 8), 0, 0, .. data,
            ]),
        ];
    }
}
