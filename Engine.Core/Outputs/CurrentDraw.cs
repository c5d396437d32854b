using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>An output's current in mA: for each step (1 of 255) of a channel's value, and what flows whatever the frame holds.</summary>
internal sealed record CurrentDraw(double PerStep, double AtRest)
{
    /// <summary>Pixels that the chip lights by itself, whatever their values. They count as fully lit in <see cref="AtRest"/>.</summary>
    public int[] SelfLit { get; init; } = [];

    /// <summary>Reports a section's <c>max-current</c> if it is less than what flows at rest.</summary>
    public static void CheckLimit(SectionReader section, double limit, double atRest)
    {
        if (Math.Round(atRest, 6) is var least && limit < least)
        {
            section.Error("max-current", $"the chips draw {Quantities.Format(least)} mA by themselves, which no dimming lowers; "
                + $"write more than {Quantities.Format(least)}mA");
        }
    }
}
