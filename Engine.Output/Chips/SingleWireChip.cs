using Cascade.Core.Outputs;

namespace Cascade.Outputs.Chips;

/// <summary>
/// A kind of chip that is cascaded on one data wire and takes eight bits for each channel, the most significant first. Five are built
/// in; describe another with the figures of its datasheet.
/// </summary>
public sealed partial record SingleWireChip
{
    internal const int MaxChannels = 48;

    /// <summary>A chip of three channels in the order <c>rgb</c>, unless the properties say otherwise.</summary>
    /// <param name="name">What a show calls it after <c>chip:</c>.</param>
    /// <param name="timing">The pulses that it accepts.</param>
    /// <param name="waveform">What to send on an SPI bus. By default, the one that stays furthest inside <paramref name="timing"/>.</param>
    /// <exception cref="ArgumentException">On some Pi the waveform is outside the timing, or none is inside it on all.</exception>
    public SingleWireChip(string name, ChipTiming timing, SpiWaveform? waveform = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(timing);
        if (waveform?.WhyOutside(timing) is { } problem)
            throw new ArgumentException(problem, nameof(waveform));
        Name = name;
        Timing = timing;
        Waveform = waveform ?? SpiWaveform.Fit(timing) ?? throw new ArgumentException(NoWaveformFits, nameof(timing));
    }

    /// <summary>What a show calls it after <c>chip:</c>.</summary>
    public string Name { get; }

    /// <summary>The pulses that it accepts.</summary>
    public ChipTiming Timing { get; }

    /// <summary>What it is sent on an SPI bus. Lanes have one waveform for all chips.</summary>
    public SpiWaveform Waveform { get; }

    /// <summary>A waveform with a shorter bit, at twice the bytes. Only the two Titan chips have one.</summary>
    public SpiWaveform? FastWaveform { get; private init; }

    /// <summary>The channels of one chip, from 1 to 48. A frame is padded with zeros to whole chips.</summary>
    public int Channels
    {
        get;
        init => field = value is >= 1 and <= MaxChannels ? value : throw OutOfRange(value, $"A chip has 1 to {MaxChannels} channels.");
    } = 3;

    /// <summary>
    /// The usual letters of a pixel's channels, such as <c>grb</c>: <c>r</c>, <c>g</c>, <c>b</c>, <c>w</c>, or <c>-</c> for unused.
    /// </summary>
    public string Order
    {
        get;
        init => field = ArgumentGuards.Order(value).Letters;
    } = "rgb";

    /// <summary>What one channel draws at full, in mA, for a show's current limits. The default is 20.</summary>
    public double ChannelMilliamps
    {
        get;
        init => field = value > 0 && double.IsFinite(value) ? value : throw OutOfRange(value, "A channel draws more than 0 mA.");
    } = 20;

    /// <summary>What one dark chip draws, in mA. The default is 1.</summary>
    public double IdleMilliamps
    {
        get;
        init => field = value >= 0 && double.IsFinite(value) ? value : throw OutOfRange(value, "A chip draws 0 mA or more.");
    } = 1;

    /// <summary>For a chip that goes dark without frames: the last one is sent again once the line has been idle for this long.</summary>
    public TimeSpan? RepeatAfter
    {
        get;
        init => field = value is null || (value >= ShortestRepeat && value <= LongestRepeat)
            ? value
            : throw OutOfRange(value, "A frame is repeated after 1 ms to 1 s.");
    }

    internal static TimeSpan ShortestRepeat => TimeSpan.FromMilliseconds(1);

    internal static TimeSpan LongestRepeat => TimeSpan.FromSeconds(1);

    internal static string NoWaveformFits => "no waveform of four or eight SPI bits is inside these windows on every Pi; "
        + "check them against the datasheet, which usually allows 150 ns either way";

    /// <summary>For the schema.</summary>
    internal string Help { get; private init; } = "A chain of chips that the show or its program defines.";

    /// <summary>It has a second input, which taps the input of the chip before it.</summary>
    internal bool HasBackupInput { get; private init; }

    /// <summary>The duty of every third channel, the blue ones, from power-on until the first frame.</summary>
    internal byte PowerOnBlue { get; private init; }

    // It is also made with a fourth, white channel.
    private bool HasWhiteVariant { get; init; }

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>The variant that has pixels of this order.</summary>
    internal SingleWireChip For(ChannelOrder order) => HasWhiteVariant && order.Channels == 4 ? this with { Channels = 4 } : this;

    internal int ChipsFor(int channels) => (channels + Channels - 1) / Channels;

    private static ArgumentOutOfRangeException OutOfRange(object? value, string message) => new(nameof(value), value, message);
}
