using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>An output as it was written, before its fixtures have settled how many pixels it has.</summary>
internal sealed record OutputDraft(
    SectionReader Section, OutputType Type, OutputWiring Wiring, ColourSettings Colour, int? StatedPixels, int[]? ListedChannels)
{
    private int[]? Channels { get; } = ListedChannels ?? Wiring.Channels(Colour.Order);

    /// <summary>Counted from 0.</summary>
    public int? SequenceChannel { get; init; }

    /// <summary>The most pixels that the chip, or the list of channels, has room for.</summary>
    public int? Room => (Channels?.Length ?? Wiring.Capacity) / Colour.Order.Channels;

    /// <summary>Of two types with one name the later counts, so a new built-in chip never displaces a user's own.</summary>
    public static ValueParser<OutputDraft> ParserOf(IEnumerable<OutputType> types, OutputDefinitions? definitions) =>
        NestedParsers.Variants("output",
            [.. types.GroupBy(type => $"{type.Key} {type.Name}", Spelling.Comparer).Select(named => VariantOf(named.Last()))],
            definitions is null ? null : VariantOf(definitions.Any) with { Help = definitions.HowToDefine });

    public ChannelMap MapOf(int pixels) =>
        Channels is null ? new(pixels * Colour.Order.Channels) : new(Channels[..(pixels * Colour.Order.Channels)]);

    private static SectionVariant<OutputDraft> VariantOf(OutputType type) =>
        new(type.Key, type.Name, type.Help, section => Read(section, type));

    private static OutputDraft? Read(SectionReader section, OutputType type)
    {
        OutputWiring? wiring = type.Read(section);
        ColourSettings colour = ColourSettings.Read(section, type);
        int? pixels = section.Optional("pixels", ScalarParsers.Integer(1, Limits.Pixels),
            "How many pixels it has. Default: what its fixtures add up to, else what fits the chip.")?.Value;
        int[]? channels = section.Optional("channels", ChannelsParser(colour.Order, wiring?.Capacity ?? Limits.Pixels),
            "Each pixel's own channels, counted from 1, as in [[1, 17, 33], [2, 18, 34]].")?.Value;
        int? sequenceChannel = section.Optional("sequence-channel", ScalarParsers.Integer(1, Limits.SequenceChannels),
            "The channel of a sequence or an input at which it begins, from 1. Default: they fill a target in wiring order.")?.Value;
        if (wiring is null || !section.IsValid)
            return null;

        var draft = new OutputDraft(section, type, wiring, colour, pixels ?? channels?.Length / colour.Order.Channels, channels)
        {
            SequenceChannel = sequenceChannel - 1,
        };
        if (!(draft.Room < (pixels ?? 1)))
            return draft;
        section.Error("pixels", $"{pixels ?? 1} pixels of order {colour.Order.Letters} need more channels than "
            + $"{(channels is null ? $"the {wiring.Capacity} of a {type.Name}" : "are listed")}; there is room for {draft.Room} pixels");
        return null;
    }

    private static ValueParser<int[]> ChannelsParser(ChannelOrder order, int capacity)
    {
        var pixel = NestedParsers.List(ScalarParsers.Integer(1, capacity).WithPlace()).Then(channels => channels.Count == order.Channels
            ? channels
            : throw new BadInputException(
                $"a pixel of order {order.Letters} has {order.Channels} channels, not {channels.Count}; list one for each letter"));
        return NestedParsers.List(pixel).Then<int[]>(pixels =>
        {
            HashSet<int> seen = [];
            if (pixels.SelectMany(channels => channels).FirstOrDefault(channel => !seen.Add(channel.Value)) is { } twice)
                throw new BadInputException($"channel {twice.Value} is listed twice; give it to one pixel", twice.Place);
            return seen.Count > 0
                ? [.. pixels.SelectMany(channels => channels).Select(channel => channel.Value - 1)]
                : throw new BadInputException("no channels are listed; list some, or remove the key");
        });
    }
}
