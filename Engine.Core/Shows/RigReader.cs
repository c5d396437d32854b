using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>
/// Reads <c>outputs</c>, <c>fixtures</c> and <c>groups</c>, and settles which pixel is where. A faulty output is left out.
/// </summary>
internal static class RigReader
{
    public static Rig Read(SectionReader show, ShowCatalogue catalogue, double fps)
    {
        OutputDefinitions? definitions = catalogue.OutputDefinitions;
        var output = OutputDraft.ParserOf([.. catalogue.Outputs, .. definitions?.Read(show) ?? []], definitions);
        var drafts = show.Required("outputs", NestedParsers.Named(output), "The chains, chips and receivers, by name.")?.Value ?? new();
        var written =
            show.Optional("fixtures", NestedParsers.Named(FixtureDraft.KindOf(drafts)), "Where the outputs' pixels are, by name.")?.Value ?? new();
        if (show.Has("outputs") && drafts.All.Count() is 0 or > Limits.Outputs && show.IsValid)
            show.Fault("outputs",
                $"a show has 1 to {Limits.Outputs} outputs; one looks like wall: {{chip: tm1934, device: /dev/spidev0.0, pixels: 60}}");

        List<OutputRange> allotments = Allot(drafts, written);
        Dictionary<FixtureRange, Fixture> fixtures = Place(allotments, written);

        List<Output> outputs = [];
        long patchedChannels = 0;
        foreach (var (name, draft, frameStart, pixels, seats) in allotments)
        {
            int? channels = seats.Max(seat => seat.Patch?.End);
            patchedChannels += channels ?? 0;
            if (channels > 0 && patchedChannels > Limits.SequenceChannels)
                show.Diagnostics.Fault(name.Place, $"the fixtures' addresses span over {Limits.SequenceChannels:N0} channels; lower them");
            var plan = new OutputPlan(name.Text, draft.Section, draft.Colour.Order, channels is { } all ? new(all) : draft.MapOf(pixels),
                [.. seats.Select(seat => fixtures[seat])], fps, outputs);
            if (show.Diagnostics.Attempt(draft.Section.Place, () => draft.Wiring.Complete(plan)) is not { } link)
                continue;
            draft.Colour.Check(draft.Section, link.Value);
            outputs.Add(new(name.Text, name.Place, draft.Type, frameStart, pixels, draft.Colour, plan.Map, link.Value)
            {
                Fixtures = plan.Fixtures,
            });
        }

        var targets = new NameTable<Fixture[]>();
        var ofOutput = fixtures.Values.ToLookup(fixture => fixture.Output);
        var byName = fixtures.ToLookup(seated => seated.Key.Name, seated => seated.Value);
        foreach (var (name, _) in drafts.Entries)
            targets.Add(name, ofOutput.Contains(name.Text) ? [.. ofOutput[name.Text]] : null);
        foreach (var (name, _) in written.Entries)
            targets.Add(name, byName.Contains(name) ? [.. byName[name]] : null);
        GroupReader.Read(show, targets);
        return new(outputs, [.. fixtures.Values], targets) { Supplies = SupplyReader.Read(show, drafts, outputs) };
    }

    private static List<OutputRange> Allot(NameTable<OutputDraft> drafts, NameTable<FixtureDraft> written)
    {
        var fixturesOf = written.Valid.ToLookup(fixture => fixture.Value.Output.Section);
        // A fixture whose output is unknown may be the one that an output is waiting for.
        bool someAreAstray = written.Entries.Any(fixture => fixture.Value is null);
        List<OutputRange> allotments = [];
        int frameStart = 0;
        foreach (var (name, draft) in drafts.Valid.Take(Limits.Outputs))
        {
            if (someAreAstray && !fixturesOf.Contains(draft.Section) && (draft.StatedPixels ?? draft.Room) is null)
                continue;
            if (name.Diagnostics.Attempt(name.Place, () => Allot(name, draft, [.. fixturesOf[draft.Section]], frameStart)) is
                { Value: var allotment })
            {
                allotments.Add(allotment);
                frameStart += allotment.Pixels;
            }
        }
        return allotments;
    }

    private static OutputRange Allot(YamlScalar name, OutputDraft draft, (YamlScalar Name, FixtureDraft Value)[] fixtures, int frameStart)
    {
        bool isPatched = draft.Wiring.HasAddresses && fixtures.Any(fixture => fixture.Value.Patch.FirstKey is not null);
        List<FixtureRange> seats = [];
        foreach (var (fixtureName, fixture) in fixtures)
        {
            // Between patched fixtures the gaps are channels, not pixels.
            long next = seats is [.., var before] ? before.End : 0;
            long first = isPatched ? next : fixture.FirstPixel - 1 ?? next + fixture.Skip;
            seats.Add(new(fixtureName, fixture.Shape ?? throw BadInputException.AlreadyReported(), fixture.Placement, first));
        }
        if (seats.Count == 0)
        {
            int all = draft.StatedPixels ?? draft.Room
                ?? throw new BadInputException($"{Spelling.Quote(name.Text)} has no pixels; add 'pixels', or a fixture on it")
                {
                    IsAboutMissing = true,
                };
            seats.Add(new(name, FixtureShapes.Rows(all, draft.Wiring.Columns(draft.Colour.Order) ?? all), new FixturePlacement(), 0));
        }

        FixtureRange[] ordered = [.. seats.OrderBy(seat => seat.First)];
        foreach (var (earlier, later) in ordered.Zip(ordered.Skip(1)).Where(pair => pair.First.End > pair.Second.First))
        {
            name.Diagnostics.Fault(later.Name.Place,
                $"{Spelling.Quote(later.Name.Text)} overlaps {Spelling.Quote(earlier.Name.Text)}, which has "
                + $"pixels {earlier.First + 1} to {earlier.End}; write first-pixel: {earlier.End + 1} or more");
        }

        FixtureRange last = seats.MaxBy(seat => seat.End)!;
        if ((draft.StatedPixels ?? draft.Room) is { } room && last.End > room)
        {
            string has = draft.StatedPixels is null ? $"channels for {room} pixels;" : $"{room} pixels; raise 'pixels' or";
            throw new BadInputException($"{Spelling.Quote(last.Name.Text)} ends at pixel {last.End}, "
                + $"but {Spelling.Quote(name.Text)} has {has} make the fixture smaller", last.Name.Place);
        }
        long pixels = draft.StatedPixels ?? last.End;
        if (frameStart + pixels > Limits.Pixels)
        {
            throw new BadInputException(
                $"with this output the show has more than {Limits.Pixels:N0} pixels; divide it among several shows");
        }
        if (isPatched)
            seats = [.. seats.Zip(OutputPatcher.Patch(draft, fixtures), (seat, patch) => seat with { Patch = patch })];
        return new(name, draft, frameStart, (int)pixels, seats);
    }

    // In the order of the file, and outputs that are their own fixture last, each to the right of all before it.
    private static Dictionary<FixtureRange, Fixture> Place(List<OutputRange> allotments, NameTable<FixtureDraft> written)
    {
        var turns = written.Entries.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        var seated = allotments.SelectMany(allotment => allotment.Seats, (allotment, seat) => (allotment, seat));
        Dictionary<FixtureRange, Fixture> fixtures = [];
        float? rightEdge = null;
        foreach (var (allotment, seat) in seated.OrderBy(each => turns.GetValueOrDefault(each.seat.Name, int.MaxValue)))
        {
            Vector3[] positions = seat.Shape.Positions();
            if (seat.Placement.Collapses(BoundingBox.Around(positions)))
                seat.Name.Diagnostics.Fault(seat.Name.Place, "this 'size' puts every pixel in one place; write one length, and 'rotate' it");
            Vector3 at = seat.Placement.Apply(positions, rightEdge + 1 ?? 0);
            ChannelOrder order = seat.Patch is { } patch ? new(patch.Order) : allotment.Draft.Colour.Order;
            var fixture = fixtures[seat] = new(seat.Name.Text, positions)
            {
                At = at,
                Output = allotment.Name.Text,
                FirstPixel = (int)seat.First,
                FrameStart = allotment.FrameStart + (int)seat.First,
                Patch = seat.Patch,
                SequenceChannel = allotment.Draft.SequenceChannel,
                Whites = order is { HasCoolWhite: true, HasColour: false } ? allotment.Draft.Colour.Whites : null,
                IsSingleColour = order.IsSingleColour,
            };
            rightEdge = Math.Max(rightEdge ?? float.MinValue, fixture.Box.Max.X);
        }
        return fixtures;
    }

    /// <summary>A fixture's pixels within its output, from 0.</summary>
    private sealed record FixtureRange(YamlScalar Name, FixtureShape Shape, FixturePlacement Placement, long First)
    {
        public FixturePatch? Patch { get; init; }

        public long End => First + Shape.Pixels;
    }

    /// <summary>An output's pixels within a frame.</summary>
    private sealed record OutputRange(YamlScalar Name, OutputDraft Draft, int FrameStart, int Pixels, List<FixtureRange> Seats);
}
