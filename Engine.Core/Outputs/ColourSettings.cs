using Cascade.Core.Colours;
using Cascade.Core.Outputs.Levels;
using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>How an output turns display values into channel values.</summary>
internal sealed record ColourSettings(ChannelOrder Order, Gamma Gamma, Colour WhitePoint, double? MaxMilliamps, DitherMode Dither)
{
    private static readonly ValueParser<Colour> White = ColourText.Parser.Then(colour => colour.A == 1 && colour.R + colour.G + colour.B > 0
        ? colour
        : throw new BadInputException("a white point is neither black nor transparent; write one like 4000K or \"#ffe0c0\""));

    // on and off have the spellings of any other switch.
    private static readonly ValueParser<DitherMode> Dithering = new(ScalarParsers.Choice<DitherMode>().Schema, node =>
        ScalarParsers.Text.Parse(node).ToLowerInvariant() switch
        {
            "true" or "yes" => DitherMode.On,
            "false" or "no" => DitherMode.Off,
            _ => ScalarParsers.Choice<DitherMode>().Parse(node),
        });

    public static ColourSettings Read(SectionReader output, OutputType type) => new(
        output.Get("order", ChannelOrder.Parser, type.DefaultOrder, "A letter for each channel of a pixel: r, g, b, w, or - for unused."),
        output.Get("gamma", Gamma.Parser, type.DefaultGamma, "An exponent, titan32, titan64, cie, or a list of values from 0 to 255."),
        output.Get("white-point", White, "white", "The colour that full white becomes."),
        output.Optional("max-current", ScalarParsers.Milliamps,
            "A frame that would draw more, the chips' own draw included, is dimmed evenly.")?.Value,
        output.Get("dither", Dithering, "auto",
            "Shows levels between two values by alternating them; auto only where that cannot be seen."));

    /// <summary>The most that any frame would draw without the limit; null on a link without figures.</summary>
    public double? WorstMilliamps(OutputLink link, int pixels) => link.Power is { } power
        ? power.AtRest + (power.PerStep * (pixels - power.SelfLit.Length)
            * new LevelConverter(Order, Gamma, WhitePoint).MostSteps(Dither != DitherMode.Off))
        : null;

    /// <summary>Reports what cannot be met on this link.</summary>
    public void Check(SectionReader output, OutputLink link)
    {
        if (Gamma.Range.Most <= 1)
            output.Diagnostics.Warn(output.PlaceOf("gamma"), "this table keeps the lights all but dark; its values run from 0 to 255");
        if (MaxMilliamps is not { } limit)
            return;
        if (link.Power is not { } power)
        {
            output.Fault("max-current",
                "what the lights on this output draw is not known; remove 'max-current', and set the limit in the receiver");
        }
        else if (Math.Round(power.AtRest, 6) is var least && limit < least)
        {
            output.Fault("max-current", $"the chips draw {Quantities.Format(least)} mA by themselves, which no dimming lowers; "
                + $"write more than {Quantities.Format(least)}mA");
        }
    }
}
