namespace Cascade.Core.Geometry;

/// <summary>A channel that keeps one value, such as a dimmer or a mode. It is counted from 0.</summary>
internal readonly record struct FixedChannel(int Channel, byte Value);

/// <summary>
/// Which of its output's channels a DMX fixture takes, from <c>FirstChannel</c> on (from 0). <c>Fixed</c> are counted within the fixture,
/// in rising order. The pixels fill the other channels: a value for each letter of <c>Order</c>, and the coarse byte of a value first.
/// </summary>
internal sealed record FixturePatch(int FirstChannel, int Pixels, string Order, int BytesInValue, FixedChannel[] Fixed)
{
    /// <summary>How many channels its pixels take.</summary>
    public int PixelBytes => Pixels * Order.Length * BytesInValue;

    /// <summary>The output's channel after its last.</summary>
    public int End => FirstChannel + 1 + Math.Max(OffsetOf(PixelBytes - 1), Fixed is [.., var last] ? last.Channel : 0);

    /// <summary>The output's channel for a value, or for its coarse byte. Values are in the order of pixels, then letters.</summary>
    public int ChannelOf(int value) => FirstChannel + OffsetOf(value * BytesInValue);

    /// <summary>Writes the pixels' bytes and the fixed values to their places among the output's channels.</summary>
    public void Arrange(ReadOnlySpan<byte> pixelBytes, Span<byte> channels)
    {
        channels = channels[FirstChannel..];
        int next = 0;
        foreach (var (channel, value) in Fixed)
        {
            int count = Math.Min(channel - next, pixelBytes.Length);
            pixelBytes[..count].CopyTo(channels[next..]);
            pixelBytes = pixelBytes[count..];
            channels[channel] = value;
            next = channel + 1;
        }
        pixelBytes.CopyTo(channels[next..]);
    }

    private int OffsetOf(int pixelByte)
    {
        int offset = pixelByte;
        foreach (FixedChannel each in Fixed)
        {
            if (each.Channel <= offset)
                offset++;
        }
        return offset;
    }
}
