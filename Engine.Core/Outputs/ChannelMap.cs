namespace Cascade.Core.Outputs;

/// <summary>
/// Which of a chip's channels, from 0, takes each of an output's values. Values are in the order of pixels, then letters.
/// </summary>
internal sealed class ChannelMap
{
    private readonly int[]? listed;

    /// <summary>Channels in the chip's own order.</summary>
    public ChannelMap(int values)
    {
        Values = values;
        Channels = values;
    }

    public ChannelMap(int[] listed)
    {
        this.listed = listed;
        Values = listed.Length;
        Channels = listed.Max() + 1;
    }

    public int Values { get; }

    /// <summary>Up to the highest channel in use.</summary>
    public int Channels { get; }

    public bool IsInOrder => listed is null;

    public int this[int value] => listed?[value] ?? value;

    /// <summary>
    /// Values in the chip's order: the same span, or <paramref name="channels"/> with its unlisted ones left as they were.
    /// </summary>
    public ReadOnlySpan<byte> Arrange(ReadOnlySpan<byte> values, Span<byte> channels)
    {
        if (listed is null)
            return values;
        for (int value = 0; value < listed.Length; value++)
            channels[listed[value]] = values[value];
        return channels;
    }
}
