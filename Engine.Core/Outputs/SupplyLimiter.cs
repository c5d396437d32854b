using Cascade.Core.Frames;

namespace Cascade.Core.Outputs;

/// <summary>
/// Divides a supply's current among its outputs, for one frame: they get one gain, and shares that add up to no more than it has. Outputs
/// are counted as in <see cref="Supply.Outputs"/>.
/// </summary>
internal sealed class SupplyLimiter(Supply supply)
{
    private readonly Member[] members = [.. supply.Outputs.Select(output => new Member(output))];
    private readonly double totalSize = supply.Outputs.Sum(output => output.Link.Power!.PerStep * output.Map.Values);
    private double used;

    public Supply Supply => supply;

    /// <summary>The factor on all its outputs' levels; 1 while the frame fits. Any thread may read it.</summary>
    public float Gain { get; private set; } = 1;

    /// <summary>Takes note of an output's pixels, from <paramref name="start"/> in the frame. They count until the next time.</summary>
    public void Measure(int output, Frame frame, int start) => members[output].Measure(frame, start);

    /// <summary>Call it between <see cref="Measure"/> and <see cref="LimitOf"/>.</summary>
    public void Divide()
    {
        Gain = UsedAt(1) <= supply.LedMilliamps ? 1 : (float)GainThatFits();
        used = UsedAt(Gain);
    }

    public CurrentLimit LimitOf(int output)
    {
        // What is spare makes room for rounding up. Near the limit it goes by what each uses, so that equal colours are rounded alike;
        // far below, by size, so that an output that is all but dark can still light its pixels. The shares add up to the whole.
        Member member = members[output];
        double spare = supply.LedMilliamps > 0 ? 1 - (used / supply.LedMilliamps) : 0;
        double milliamps = (member.UsedAt(Gain) * (1 + spare)) + (supply.LedMilliamps * spare * spare * member.Size / totalSize);
        return new(Gain, (milliamps / member.PerStep) + 1e-9);
    }

    // Water-filling: an output that its own limit dims further takes less, which leaves more for the others. The gain only rises.
    private double GainThatFits()
    {
        for (double gain = 0; ;)
        {
            double left = supply.LedMilliamps * CurrentLimit.Aim, wanted = 0;
            foreach (Member member in members)
            {
                if (member.OwnGain < gain)
                    left -= member.Wanted * member.OwnGain;
                else
                    wanted += member.Wanted;
            }
            if (!(left / wanted > gain))
                return gain;
            gain = left / wanted;
        }
    }

    private double UsedAt(double supplyGain)
    {
        double sum = 0;
        foreach (Member member in members)
            sum += member.UsedAt(supplyGain);
        return sum;
    }

    private sealed class Member(Output output)
    {
        private readonly LevelConverter levels = new(output);
        private readonly double allowedSteps = output.AllowedSteps;

        public double PerStep { get; } = output.Link.Power!.PerStep;

        public double Size => PerStep * output.Map.Values;

        /// <summary>In mA, before any limit.</summary>
        public double Wanted { get; private set; }

        public float OwnGain { get; private set; } = 1;

        public void Measure(Frame frame, int start)
        {
            double steps = Math.Max(levels.StepsToLimit(frame, start), 0);
            Wanted = steps * PerStep;
            OwnGain = CurrentLimit.GainFor(steps, allowedSteps);
        }

        public double UsedAt(double supplyGain) => Wanted * Math.Min(supplyGain, OwnGain);
    }
}
