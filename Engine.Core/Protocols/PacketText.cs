namespace Cascade.Core.Protocols;

internal static class PacketText
{
    /// <summary>Fills a field with as many whole characters as leave room for a final NUL.</summary>
    public static void Write(string text, Span<byte> field)
    {
        field.Clear();
        _ = System.Text.Unicode.Utf8.FromUtf16(text, field[..^1], out _, out _);
    }
}
