namespace Cascade.Core.Protocols;

internal static class PacketText
{
    /// <summary>A field up to its first NUL.</summary>
    public static ReadOnlySpan<byte> Read(ReadOnlySpan<byte> field) => field.IndexOf((byte)0) is >= 0 and int end ? field[..end] : field;

    /// <summary>Fills a field with as many whole characters as leave room for a final NUL.</summary>
    public static void Write(string text, Span<byte> field)
    {
        field.Clear();
        _ = System.Text.Unicode.Utf8.FromUtf16(text, field[..^1], out _, out _);
    }
}
