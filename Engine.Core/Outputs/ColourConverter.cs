using System.Buffers;
using Cascade.Core.Frames;
using Cascade.Core.Outputs.Levels;

namespace Cascade.Core.Outputs;

/// <summary>Converts an output whose pixels all have one order: their levels, the current limit, and rounding or dither.</summary>
internal sealed class ColourConverter : OutputConverter
{
    private const float LeastRoundingBias = 1f / 16;

    private readonly LevelConverter levels;
    private readonly LevelRounder rounder;
    private readonly DimPixelRounder? dimPixels;
    private readonly int pixels, valueCount;
    private readonly double allowedSteps;

    /// <inheritdoc cref="OutputConverter.For"/>
    public ColourConverter(Output output, double refreshRate = 0)
        : base(Dither.PeriodFor(output.Colour.Dither, refreshRate))
    {
        pixels = output.Pixels;
        valueCount = pixels * output.Colour.Order.Channels;
        allowedSteps = output.AllowedSteps;
        levels = new(output);
        rounder = new(levels.Split);
        dimPixels = DimPixelRounder.AreKept(output, refreshRate) ? new(levels, DitherPeriod) : null;
    }

    public override void Convert(Frame frame, int start, Span<byte> values, CurrentLimit supply)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start + pixels, frame.Pixels);
        double allowed = Math.Min(allowedSteps, supply.Steps);
        // Only a limit must see all the levels before it rounds any. They are borrowed, so the outputs of one thread share them.
        int blocks = double.IsFinite(allowed) ? (pixels + LevelBlock.Capacity - 1) / LevelBlock.Capacity : 1;
        float[] memory = ArrayPool<float>.Shared.Rent((blocks + 1) * levels.BlockLength);
        var job = new Job(frame, start, memory.AsSpan(levels.BlockLength), memory.AsSpan(0, levels.BlockLength), values[..valueCount]);
        if (double.IsFinite(allowed))
            ConvertWithin(job, allowed, supply.Gain);
        else
            ConvertFreely(job);
        ArrayPool<float>.Shared.Return(memory);
        Refresh++;
    }

    private static bool HasLiveDimming(Frame frame, int start, int count)
    {
        for (int pixel = start; pixel < start + count;)
        {
            if (frame.DimmingAt(pixel, out pixel).LiveBrightness != 1)
                return true;
        }
        return false;
    }

    private void ConvertFreely(in Job job)
    {
        Dither dither = BeginRounding(gain: 1, roundingBias: 0);
        for (int first = 0; first < pixels; first += LevelBlock.Capacity)
        {
            LevelBlock block = levels.BlockAt(first, job.Levels);
            levels.Convert(job.Frame, job.Start, block);
            dimPixels?.Round(job.Frame, job.Start, block, Gain, job.Scratch);
            Round(block, dither, job.Values);
        }
    }

    // The gain follows from the frame alone, not from the frames before it or the dither's phase, so it has nothing to hunt or recover
    // from. It is worked out before the live brightness, or the top of a slider would do nothing.
    private void ConvertWithin(in Job job, double allowed, float supplyGain)
    {
        var (wanted, dimmest) = ConvertAllLevels(job);
        double undimmed = HasLiveDimming(job.Frame, job.Start, pixels) ? levels.StepsToLimit(job.Frame, job.Start) : wanted;
        float gain = Math.Min(supplyGain, CurrentLimit.GainFor(undimmed, allowedSteps));
        gain *= CurrentLimit.GainFor(wanted * gain, allowed);
        if (gain > 0 && dimPixels?.IsDim(dimmest, gain) == true)
        {
            for (int first = 0; first < pixels; first += LevelBlock.Capacity)
                dimPixels.Round(job.Frame, job.Start, BlockAt(job, first), gain, job.Scratch);
            if (TryRoundWithin(job, allowed, gain))
                return;
            // The limit overrides the care for dim pixels.
            ConvertAllLevels(job);
        }

        // With nothing left to round up, only the error of floats can still be in the way.
        while (!TryRoundWithin(job, allowed, gain))
            gain *= (float)CurrentLimit.Aim;
    }

    // Gives the survey of them all.
    private (double Steps, float Dimmest) ConvertAllLevels(in Job job)
    {
        double steps = 0;
        float dimmest = float.MaxValue;
        for (int first = 0; first < pixels; first += LevelBlock.Capacity)
        {
            LevelBlock block = BlockAt(job, first);
            levels.Convert(job.Frame, job.Start, block);
            var survey = levels.Survey(block);
            steps += survey.Steps;
            dimmest = Math.Min(dimmest, survey.Dimmest);
        }
        return (steps, dimmest);
    }

    // Each time that rounding takes the frame over the limit, fewer values round up.
    private bool TryRoundWithin(in Job job, double allowed, float gain)
    {
        for (float bias = 0; bias <= 1; bias = Math.Max(2 * bias, LeastRoundingBias))
        {
            Dither dither = BeginRounding(gain, bias);
            for (int first = 0; first < pixels; first += LevelBlock.Capacity)
                Round(BlockAt(job, first), dither, job.Values);
            if (Steps <= allowed)
                return true;
        }
        return false;
    }

    private Dither BeginRounding(float gain, float roundingBias)
    {
        Gain = gain;
        Steps = 0;
        // A bias also splits levels that would have passed for whole.
        IsDithering = DitherPeriod > 1 && roundingBias > 0;
        return new(DitherPeriod, Refresh, roundingBias);
    }

    private void Round(LevelBlock block, in Dither dither, Span<byte> values)
    {
        Steps += rounder.Round(block, Gain, dither, values);
        IsDithering = IsDithering || Dither.HasFractions(block, Gain, DitherPeriod);
    }

    private LevelBlock BlockAt(in Job job, int first) =>
        levels.BlockAt(first, job.Levels[(first / LevelBlock.Capacity * levels.BlockLength)..]);

    // The arguments of one conversion, and the memory that it has borrowed.
    private readonly ref struct Job(Frame frame, int start, Span<float> levels, Span<float> scratch, Span<byte> values)
    {
        public Frame Frame { get; } = frame;

        public int Start { get; } = start;

        public Span<float> Levels { get; } = levels;

        public Span<float> Scratch { get; } = scratch;

        public Span<byte> Values { get; } = values;
    }
}
