using Cascade.Core;
using Cascade.Host.Importing.Sources;

namespace Cascade.Host.Importing.Wled;

/// <summary>One of <c>hw.led.ins</c>: LEDs from <c>Start</c>, counted from 0, on one pin.</summary>
internal sealed record WledOutput(int Start, int Length, int Type, int AutoWhite)
{
    // Values of rgbwm: WLED passes on the white that it is sent, or the mode for all outputs is not set.
    private const int NoAutoWhite = 0, DualWhite = 3, PerOutput = 255;

    public int End => Start + Length;

    /// <summary>By WLED's numbers for its types of LED.</summary>
    public bool HasWhite => Type is (>= 18 and <= 21) or (>= 28 and <= 32) or 34 or 41 or 42 or (>= 44 and <= 46) or 88 or 89;

    public bool IsWhiteOnly => Type is (>= 18 and <= 21) or 41 or 42;

    /// <summary>Otherwise WLED works the white out from red, green and blue.</summary>
    public bool TakesWhite => HasWhite && AutoWhite is NoAutoWhite or DualWhite;

    public static WledOutput[] ReadAll(LenientJson led)
    {
        int forAll = led["rgbwm"].Integer(PerOutput);
        return
        [
            .. from output in led["ins"].Items
               let length = output["len"].Integer(0, most: Limits.Pixels)
               where length > 0 && (output["pin"].IsMissing || output["pin"].Items.Any())
               select new WledOutput(output["start"].Integer(0, most: Limits.Pixels), length, output["type"].Integer(22) & 0x7F,
                   forAll == PerOutput ? output["rgbwm"].Integer(NoAutoWhite) : forAll),
        ];
    }
}
