using Cascade.Core.Outputs;

namespace Cascade.Outputs.Chains;

/// <summary>The shortest and longest that something may last, in ns.</summary>
internal readonly record struct PulseLimits(int Least, int Most)
{
    public bool Holds(double nanoseconds) => nanoseconds > Least - 0.5 && nanoseconds < Most + 0.5;
}

/// <summary>What a chip accepts, by the document that <c>Source</c> names. <c>Reset</c> is the shortest low that latches, in ns.</summary>
internal sealed record ChipTimingLimits(PulseLimits ZeroHigh, PulseLimits OneHigh, PulseLimits Period, int Reset, string Source);

/// <summary>
/// A chip that is cascaded on a single wire. The driver reads only its waveforms and the simulator only its signalling, so each checks
/// the other. <c>Milliamps</c> is one channel at full, and <c>MilliampsAtRest</c> one dark chip.
/// </summary>
internal sealed record ChainChip(
    string Name, string Help, int Channels, double Milliamps, double MilliampsAtRest, ChipTimingLimits Signalling, SpiWaveform Safe)
{
    /// <summary>Null where the safe waveform is already as quick as the chip allows.</summary>
    public SpiWaveform? Fast { get; init; }

    public string Order { get; init; } = "rgb";

    /// <summary>For a chip that limits how long the line may idle.</summary>
    public TimeSpan? RepeatAfter { get; init; }

    /// <summary>It has a second input, which taps the input of the chip before it.</summary>
    public bool HasBackupInput { get; init; }

    /// <summary>It is also made with a fourth, white channel.</summary>
    public bool HasWhiteVariant { get; init; }

    /// <summary>The duty of every third channel, the blue ones, from power-on until the first frame.</summary>
    public byte WakingBlue { get; init; }

    /// <summary>The variant that has pixels of this order.</summary>
    public ChainChip For(ChannelOrder order) => HasWhiteVariant && order.Channels == 4 ? this with { Channels = 4 } : this;

    public int ChipsFor(int channels) => (channels + Channels - 1) / Channels;
}
