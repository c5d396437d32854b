using Cascade.Core.Outputs;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chips;

/// <summary>The shortest and longest that something may last, in ns.</summary>
internal readonly record struct PulseWindow(int MinNanoseconds, int MaxNanoseconds)
{
    public bool Holds(double nanoseconds) => nanoseconds > MinNanoseconds - 0.5 && nanoseconds < MaxNanoseconds + 0.5;
}

/// <summary>What a chip accepts, by the document that <c>Source</c> names. <c>Reset</c> is the shortest low that latches, in ns.</summary>
internal sealed record ChipTiming(PulseWindow ZeroHigh, PulseWindow OneHigh, PulseWindow Period, int Reset, string Source);

/// <summary>
/// A chip that is cascaded on a single wire. The driver reads only its waveforms and the simulator only its signalling, so each checks
/// the other. <c>Milliamps</c> is one channel at full, and <c>MilliampsAtRest</c> one dark chip.
/// </summary>
internal sealed record SingleWireChip(
    string Name, string Help, int Channels, double ChannelMilliamps, double IdleMilliamps, ChipTiming Timing, SpiWaveform Waveform)
{
    /// <summary>Null where the safe waveform is already as quick as the chip allows.</summary>
    public SpiWaveform? FastWaveform { get; init; }

    public string Order { get; init; } = "rgb";

    /// <summary>For a chip that limits how long the line may idle.</summary>
    public TimeSpan? RepeatAfter { get; init; }

    /// <summary>It has a second input, which taps the input of the chip before it.</summary>
    public bool HasBackupInput { get; init; }

    /// <summary>It is also made with a fourth, white channel.</summary>
    public bool HasWhiteVariant { get; init; }

    /// <summary>The duty of every third channel, the blue ones, from power-on until the first frame.</summary>
    public byte PowerOnBlue { get; init; }

    /// <summary>The variant that has pixels of this order.</summary>
    public SingleWireChip For(ChannelOrder order) => HasWhiteVariant && order.Channels == 4 ? this with { Channels = 4 } : this;

    public int ChipsFor(int channels) => (channels + Channels - 1) / Channels;
}
