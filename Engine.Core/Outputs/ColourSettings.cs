using Cascade.Core.Colours;
using Cascade.Core.Outputs.Levels;
using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>How an output turns display values into channel values.</summary>
internal sealed record ColourSettings(ChannelOrder Order, Gamma Gamma, Colour WhitePoint, double? MaxMilliamps, DitherMode Dither)
{
    private const int LeastKelvinApart = 100;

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

    private static readonly ValueParser<double> Kelvin = ScalarParsers.Word(new("temperature"), ColourText.ParseKelvin);

    private static readonly ValueParser<TunableWhite> WhitePair = NestedParsers.List(Kelvin).Then(kelvins => kelvins switch
    {
        [var warm, var cool] when cool - warm >= LeastKelvinApart => new TunableWhite(warm, cool),
        [var first, var second] when first - second >= LeastKelvinApart => throw new BadInputException(
            $"the warm white, w, comes first; write [{Quantities.Format(second)}K, {Quantities.Format(first)}K]"),
        _ => throw new BadInputException(
            $"write the temperatures of the warm white and of the cool one, at least {LeastKelvinApart}K apart, as in [2700K, 6500K]"),
    });

    /// <summary>What <c>w</c> and <c>c</c> are; null unless the order has both.</summary>
    public TunableWhite? Whites { get; init; }

    public static ColourSettings Read(SectionReader output, OutputType type)
    {
        var settings = new ColourSettings(
            output.Get("order", ChannelOrder.ParserWithCoolWhite, type.DefaultOrder,
                "A letter for each channel of a pixel: r, g, b, w, c for a cool white beside w, or - for unused."),
            output.Get("gamma", Gamma.Parser, type.DefaultGamma, "An exponent, titan32, titan64, cie, or a list of values from 0 to 255."),
            output.Get("white-point", White, "white", "The colour that full white becomes."),
            output.Optional("max-current", ScalarParsers.Milliamps,
                "A frame that would draw more, the chips' own draw included, is dimmed evenly.")?.Value,
            output.Get("dither", Dithering, "auto",
                "Shows levels between two values by alternating them; auto only where that cannot be seen."))
        {
            Whites = output.Optional("whites", WhitePair,
                "For the orders wc and rgbwc: the temperatures of the warm white and the cool one, as in [2700K, 6500K].")?.Value,
        };
        if (output.IsValid)
            settings.CheckWhites(output);
        return settings;
    }

    public ChannelSplit NewSplit() => (Order, Whites) switch
    {
        ({ HasCoolWhite: true, HasColour: true }, { } whites) => new RgbwcSplit(Order.Letters, Gamma, WhitePoint, whites),
        ({ HasCoolWhite: true }, { } whites) => new TunableWhiteSplit(Order.Letters, Gamma, WhitePoint, whites),
        ({ HasColour: false }, _) => new LumaSplit(Order.Letters, Gamma, WhitePoint),
        _ when Order.Letters.Contains('w') => new RgbwSplit(Order.Letters, Gamma, WhitePoint),
        _ => new RgbSplit(Order.Letters, Gamma, WhitePoint),
    };

    /// <summary>Reports what cannot be met on this link.</summary>
    public void Check(SectionReader output, OutputLink link)
    {
        if (Gamma.Range.Most <= 1)
            output.Diagnostics.Warn(output.PlaceOf("gamma"), "this table keeps the lights all but dark; its values run from 0 to 255");
        if (MaxMilliamps is not { } limit)
            return;
        if (link.Power is { } power)
        {
            CurrentDraw.CheckLimit(output, limit, power.AtRest);
        }
        else
        {
            output.Error("max-current",
                "what the lights on this output draw is not known; remove 'max-current', and set the limit in the receiver");
        }
    }

    private void CheckWhites(SectionReader output)
    {
        if (Order.HasCoolWhite && !Order.Letters.Contains('w'))
            output.Error("order", "c is the cool white beside a warm one; add w, as in wc, or write w for a white by itself");
        else if (Order.HasCoolWhite && Whites is null)
            output.Error("order", "w and c need their temperatures; add them like whites: [2700K, 6500K]");
        else if (Whites is not null && !Order.HasCoolWhite)
            output.Error("whites", "'whites' needs a warm and a cool channel; write order: wc or rgbwc");
    }
}
