using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// An output's channels for each refresh. A frame that stays the same is converted once for each phase of its dither, and then no more.
/// </summary>
internal sealed class ConversionCache
{
    private readonly Output output;
    private readonly OutputConverter converter;
    private readonly Phase[] phases;
    private readonly byte[] arranged;
    private (long Version, CurrentLimit Supply) converted;
    private Phase current;
    private int refresh;

    public ConversionCache(Output output, double refreshRate)
    {
        this.output = output;
        converter = OutputConverter.For(output, refreshRate);
        phases = [.. Enumerable.Range(0, converter.DitherPeriod).Select(_ => new Phase(new byte[output.Map.Values]))];
        current = phases[0];
        arranged = output.Map.IsInOrder ? [] : new byte[output.Map.Channels];
    }

    /// <summary>Of the latest refresh, in the chip's order.</summary>
    public ReadOnlySpan<byte> Channels => output.Map.Arrange(current.Values, arranged);

    /// <inheritdoc cref="OutputConverter.Steps"/>
    public long Steps => current.Steps;

    /// <inheritdoc cref="OutputConverter.Gain"/>
    public float Gain => converter.Gain;

    /// <summary>Whether another refresh of the same frame would have other values.</summary>
    public bool IsDithering { get; private set; }

    /// <summary>How many times a frame has really been converted.</summary>
    public long Conversions { get; private set; }

    /// <summary>Converts a frame for nothing, so that a TM1934 does not wait longer than it may for that code to be compiled.</summary>
    public void WarmUp(CurrentLimit supply)
    {
        var frame = new Frame(output.Pixels) { LiveBrightness = 0.01f };
        frame.R[0] = 1;
        converter.Convert(frame, 0, new byte[output.Map.Values], supply);
    }

    public void NextRefresh(OutputFrame frame, CurrentLimit supply)
    {
        refresh++;
        if (converted != (frame.Version, supply))
        {
            converted = (frame.Version, supply);
            IsDithering = false;
            foreach (Phase phase in phases)
                phase.IsValid = false;
        }
        else if (!IsDithering && current.IsValid)
        {
            return;
        }

        current = phases[refresh & (phases.Length - 1)];
        if (current.IsValid)
            return;
        converter.Refresh = refresh;
        converter.Convert(frame.Pixels, 0, current.Values, supply);
        current.Steps = converter.Steps;
        current.IsValid = true;
        IsDithering |= converter.IsDithering;
        Conversions++;
    }

    private sealed class Phase(byte[] values)
    {
        public byte[] Values => values;

        public long Steps { get; set; }

        public bool IsValid { get; set; }
    }
}
