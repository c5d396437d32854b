using System.Buffers;
using Cascade.Core.Frames;
using Cascade.Core.Outputs.Levels;

namespace Cascade.Core.Outputs;

/// <summary>
/// Brightness, gamma, white point, the split into channels, the current limit, and rounding or dither, for one output. Current is counted
/// in steps: the sum of a frame's values.
/// </summary>
internal sealed class ColourConverter
{
    private const int Block = LevelConverter.Block;

    // A dimmed frame aims this close to the limit, so that chance in the rounding seldom takes it over.
    private const double Aim = 0.999;

    private readonly ColourSettings settings;
    private readonly LevelConverter converter;
    private readonly ChannelInterleaver interleaver;
    private readonly PatchConverter? patched;
    private readonly CurrentDraw? power;
    private readonly int pixels, planes;

    // Pixels whose values are 0 whatever the frame holds, in rising order.
    private readonly int[] blanks;

    // The steps that max-current allows; null where no frame could pass it.
    private readonly long? budget;
    private int refresh;

    public ColourConverter(Output output)
    {
        (settings, pixels, power) = (output.Colour, output.Pixels, output.Link.Power);
        converter = new(settings.Order, settings.Gamma, settings.WhitePoint);
        patched = output.IsPatched ? new(output) : null;
        planes = converter.Uses.Length;
        interleaver = new(converter.PlaneOf, planes);
        // Those of no fixture are black in the frame, which is enough unless the gamma table lifts black.
        blanks = [.. output.SelfLit.Union(settings.Gamma.LevelOf(0) > 0 ? output.Unplaced : []).Order()];
        double? allowed = (settings.MaxMilliamps - power?.AtRest) / power?.PerStep;
        if (allowed + 1e-6 is { } steps && steps < 255.0 * pixels * converter.Uses.Sum())
            budget = (long)Math.Max(steps, 0);
    }

    /// <summary>
    /// Times a second that frames really reach the chips, which sets how finely they are dithered. At 0 values are rounded.
    /// </summary>
    public double RefreshRate { get; set; }

    /// <summary>Whether converting the last frame again would give other values.</summary>
    public bool IsDithering { get; private set; }

    /// <summary>What the last frame draws in mA, where the link has figures.</summary>
    public double? Milliamps { get; private set; }

    /// <summary>
    /// Converts the output's pixels, from <paramref name="start"/> in the frame, to <see cref="ChannelMap.Values"/> values.
    /// </summary>
    public void Convert(Frame frame, int start, Span<byte> values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start + pixels, frame.Pixels);
        if (patched is not null)
        {
            patched.Convert(frame, start, values, RefreshRate);
            return;
        }
        values = values[..(pixels * settings.Order.Channels)];
        // Only a limit must see all the levels before it rounds any. They are borrowed, so the outputs of one thread share them.
        float[] levels = ArrayPool<float>.Shared.Rent(planes * Block * (budget is null ? 1 : (pixels + Block - 1) / Block));
        long steps = budget is { } most ? ConvertWithin(most, frame, start, levels, values) : ConvertFreely(frame, start, levels, values);
        ArrayPool<float>.Shared.Return(levels);
        Milliamps = power?.AtRest + (power?.PerStep * steps);
        refresh++;
    }

    private long ConvertFreely(Frame frame, int start, float[] levels, Span<byte> values)
    {
        Span<int> whole = stackalloc int[Block];
        Dither dither = DitherWith(reluctance: 0);
        long steps = 0;
        for (int first = 0; first < pixels; first += Block)
        {
            Mix(frame, start, first, levels, 0);
            steps += Finish(first, levels, 0, gain: 1, ref dither, whole, values);
        }
        IsDithering = dither.HasFractions;
        return steps;
    }

    // The gain follows from the frame alone, not from the frames before it or the dither's phase, so it has nothing to hunt or
    // recover from.
    private long ConvertWithin(long most, Frame frame, int start, float[] levels, Span<byte> values)
    {
        double wanted = 0;
        for (int first = 0; first < pixels; first += Block)
        {
            Mix(frame, start, first, levels, first * planes);
            wanted += converter.Steps(levels, first * planes, CountFrom(first));
        }

        Span<int> whole = stackalloc int[Block];
        float gain = wanted > most ? (float)(Aim * most / wanted) : 1;
        for (int reluctance = 0; ;)
        {
            Dither dither = DitherWith(reluctance);
            long steps = 0;
            for (int first = 0; first < pixels; first += Block)
                steps += Finish(first, levels, first * planes, gain, ref dither, whole, values);
            IsDithering = dither.HasFractions;
            if (steps <= most)
                return steps;

            // Rounding took it over, so fewer values round up. With none left to, only the error of floats can still be in the way.
            if (reluctance < Dither.Step)
                reluctance = Math.Max(2 * reluctance, Dither.Step / 16);
            else
                gain *= (float)Aim;
        }
    }

    private void Mix(Frame frame, int start, int first, float[] levels, int at)
    {
        converter.Mix(frame, start + first, CountFrom(first), levels, at);
        int found = blanks.AsSpan().BinarySearch(first);
        for (int i = found < 0 ? ~found : found; i < blanks.Length && blanks[i] < first + Block; i++)
        {
            for (int plane = 0; plane < planes; plane++)
                levels[at + (plane * Block) + blanks[i] - first] = 0;
        }
    }

    private int Finish(int first, float[] levels, int at, float gain, ref Dither dither, Span<int> whole, Span<byte> values)
    {
        int count = CountFrom(first), steps = 0;
        for (int plane = 0; plane < planes; plane++)
        {
            int uses = converter.Uses[plane];
            steps += uses * dither.Round(levels, at + (plane * Block), count, uses > 0 ? gain : 0, whole);
        }
        interleaver.Interleave(whole[..count], values[(first * settings.Order.Channels)..]);
        return steps;
    }

    private int CountFrom(int first) => Math.Min(Block, pixels - first);

    private Dither DitherWith(int reluctance) => new(Dither.PeriodFor(settings.Dither, RefreshRate), refresh, reluctance);
}
