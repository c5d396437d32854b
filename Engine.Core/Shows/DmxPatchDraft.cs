using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>A fixture's DMX keys as they were written. <c>Address</c> counts from 1.</summary>
internal sealed record DmxPatchDraft(
    SectionReader Section, int? Universe, int? Address, ChannelOrder? Order, int BytesInValue, FixedChannel[] Fixed)
{
    private static readonly string[] Keys = ["address", "universe", "order", "bits", "fixed"];

    private static readonly ValueParser<FixedChannel[]> FixedChannels =
        NumberKeyedItems.Parser(ScalarParsers.Integer(1, Universes.MostChannels), DmxLevel.Parser)
            .Then(levels => Array.ConvertAll(levels, each => new FixedChannel(each.Key - 1, each.Value)));

    /// <summary>The first DMX key that the fixture has; null for a plain run of pixels.</summary>
    public string? FirstKey => Array.Find(Keys, Section.Has);

    public static DmxPatchDraft Read(SectionReader fixture) => new(
        fixture,
        fixture.Optional("universe", ScalarParsers.Integer(0, SacnPacket.HighestUniverse),
            "On sACN and Art-Net, the universe in which 'address' is counted. Default: its output's first.")?.Value,
        fixture.Optional("address", ScalarParsers.Integer(1, Limits.SequenceChannels),
            "On a network output, its first channel, from 1. Default: after the fixture before it.")?.Value,
        fixture.Optional("order", ChannelOrder.ParserWithCoolWhite,
            "On a network output, its own order. Default: its output's.")?.Value,
        DmxLevel.ReadBytesInValue(fixture),
        fixture.Optional("fixed", FixedChannels,
            "Its channels, from 1, that keep one value, as in {1: 255, 5: 0}. The pixels fill the others.")?.Value ?? []);

    /// <summary>
    /// Settles its channels. Without an address they begin <paramref name="skip"/> pixels after channel <paramref name="previousEnd"/>.
    /// </summary>
    public FixturePatch Complete(OutputDraft output, int pixels, int previousEnd, int skip)
    {
        string order = (Order ?? output.Colour.Order).Letters;
        if (Order is { HasCoolWhite: true } && output.Colour.Whites is null)
        {
            throw new BadInputException(
                "w and c need their temperatures; write order: wc and whites: [2700K, 6500K] on its output", Section.PlaceOf("order"));
        }
        long first = StatedFirstChannel(output.Wiring.Universes) ?? previousEnd + ((long)skip * order.Length * BytesInValue);
        if (first + ((long)pixels * order.Length * BytesInValue) > Limits.SequenceChannels)
        {
            throw new BadInputException(
                $"this fixture would end beyond channel {Limits.SequenceChannels:N0}; write a lower 'address'", Section.PlaceOf("address"));
        }
        var patch = new FixturePatch((int)first, pixels, order, BytesInValue, Fixed);
        if (output.Wiring.Universes is { } universes)
            WarnIfSplit(patch, universes);
        return patch;
    }

    private long? StatedFirstChannel(Universes? universes)
    {
        if (Universe is not { } universe)
            return Address - 1;
        FilePosition place = Section.PlaceOf("universe");
        if (universes is null)
            throw new BadInputException("only sACN and Art-Net have universes; remove 'universe', and write an 'address'", place);
        if (universe < universes.First)
            throw new BadInputException($"its output begins at universe {universes.First}; write that or more, or lower it there", place);
        if (Address > universes.Size)
        {
            throw new BadInputException($"its output's universes have {universes.Size} channels; write a lower address"
                + (Address <= Universes.MostChannels ? ", or channels-per-universe: 512 on the output" : ""), Section.PlaceOf("address"));
        }
        return ((long)(universe - universes.First) * universes.Size) + (Address - 1 ?? 0);
    }

    // A string of pixels may run on into the next universe. An ordinary fixture hears only one.
    private void WarnIfSplit(FixturePatch patch, Universes universes)
    {
        bool isOrdinary = Fixed.Length > 0 || BytesInValue > 1;
        int universe = universes.First + (patch.FirstChannel / universes.Size);
        if (isOrdinary && patch.End - patch.FirstChannel <= Universes.MostChannels && universes.LastFor(patch.End) > universe)
        {
            Section.Diagnostics.Warn(Section.PlaceOf("address"),
                $"this fixture runs past channel {universes.Size} of universe {universe} into the next; write a lower address"
                + (universes.Size < Universes.MostChannels ? ", or channels-per-universe: 512 on its output" : ""));
        }
    }
}
