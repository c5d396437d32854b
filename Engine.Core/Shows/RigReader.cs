using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>
/// Reads <c>outputs</c>, <c>fixtures</c> and <c>groups</c>, and settles which pixel is where. An invalid output is left out.
/// </summary>
internal static class RigReader
{
    public static Rig Read(SectionReader show, ShowCatalogue catalogue, double fps)
    {
        OutputDefinitions? definitions = catalogue.OutputDefinitions;
        var output = OutputDraft.ParserOf([.. catalogue.Outputs, .. definitions?.Read(show) ?? []], definitions);
        var drafts = show.Required("outputs", NestedParsers.Named(output), "The chains, chips and receivers, by name.")?.Value ?? new();
        var written = show.Optional("fixtures", NestedParsers.Named(FixtureDraft.ParserFor(drafts)),
            "Where the outputs' pixels are, by name.")?.Value ?? new();
        if (show.Has("outputs") && drafts.All.Count() is 0 or > Limits.Outputs && show.IsValid)
            show.Error("outputs",
                $"a show has 1 to {Limits.Outputs} outputs; one looks like wall: {{chip: tm1934, device: /dev/spidev0.0, pixels: 60}}");

        List<OutputRange> outputRanges = AssignPixels(drafts, written);
        Dictionary<FixtureRange, Fixture> fixtures = Place(outputRanges, written);

        List<Output> outputs = [];
        long patchedChannels = 0;
        foreach (var (name, draft, frameStart, pixels, ranges) in outputRanges)
        {
            int? channels = ranges.Max(range => range.Patch?.End);
            patchedChannels += channels ?? 0;
            if (channels > 0 && patchedChannels > Limits.SequenceChannels)
                show.Diagnostics.Error(name.Place, $"the fixtures' addresses span over {Limits.SequenceChannels:N0} channels; lower them");
            var plan = new OutputPlan(name.Text, draft.Section, draft.Colour.Order, channels is { } all ? new(all) : draft.MapOf(pixels),
                [.. ranges.Select(range => fixtures[range])], fps, outputs);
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
        var byName = fixtures.ToLookup(assigned => assigned.Key.Name, assigned => assigned.Value);
        foreach (var (name, _) in drafts.Entries)
            targets.Add(name, ofOutput.Contains(name.Text) ? [.. ofOutput[name.Text]] : null);
        foreach (var (name, _) in written.Entries)
            targets.Add(name, byName.Contains(name) ? [.. byName[name]] : null);
        GroupReader.Read(show, targets);
        return new(outputs, [.. fixtures.Values], targets) { Supplies = SupplyReader.Read(show, drafts, outputs) };
    }

    private static List<OutputRange> AssignPixels(NameTable<OutputDraft> drafts, NameTable<FixtureDraft> written)
    {
        var fixturesOf = written.Valid.ToLookup(fixture => fixture.Value.Output.Section);
        // A fixture whose output is unknown may be the one that an output is waiting for.
        bool someLackAnOutput = written.Entries.Any(fixture => fixture.Value is null);
        List<OutputRange> outputRanges = [];
        int frameStart = 0;
        foreach (var (name, draft) in drafts.Valid.Take(Limits.Outputs))
        {
            if (someLackAnOutput && !fixturesOf.Contains(draft.Section) && (draft.StatedPixels ?? draft.Room) is null)
                continue;
            if (name.Diagnostics.Attempt(name.Place, () => AssignPixels(name, draft, [.. fixturesOf[draft.Section]], frameStart)) is
                { Value: var outputRange })
            {
                outputRanges.Add(outputRange);
                frameStart += outputRange.Pixels;
            }
        }
        return outputRanges;
    }

    private static OutputRange AssignPixels(
        YamlScalar name, OutputDraft draft, (YamlScalar Name, FixtureDraft Value)[] fixtures, int frameStart)
    {
        bool isPatched = draft.Wiring.HasAddresses && fixtures.Any(fixture => fixture.Value.Patch.FirstKey is not null);
        List<FixtureRange> ranges = [];
        foreach (var (fixtureName, fixture) in fixtures)
        {
            // Between patched fixtures the gaps are channels, not pixels.
            long next = ranges is [.., var before] ? before.End : 0;
            long first = isPatched ? next : fixture.FirstPixel - 1 ?? next + fixture.Skip;
            ranges.Add(new(fixtureName, fixture.Shape ?? throw BadInputException.AlreadyReported(), fixture.Placement, first));
        }
        if (ranges.Count == 0)
        {
            int all = draft.StatedPixels ?? draft.Room
                ?? throw new BadInputException($"{Spelling.Quote(name.Text)} has no pixels; add 'pixels', or a fixture on it")
                {
                    IsAboutMissing = true,
                };
            ranges.Add(new(name, FixtureShapes.Rows(all, draft.Wiring.Columns(draft.Colour.Order) ?? all), new FixturePlacement(), 0));
        }

        FixtureRange[] ordered = [.. ranges.OrderBy(range => range.First)];
        foreach (var (earlier, later) in ordered.Zip(ordered.Skip(1)).Where(pair => pair.First.End > pair.Second.First))
        {
            name.Diagnostics.Error(later.Name.Place,
                $"{Spelling.Quote(later.Name.Text)} overlaps {Spelling.Quote(earlier.Name.Text)}, which has "
                + $"pixels {earlier.First + 1} to {earlier.End}; write first-pixel: {earlier.End + 1} or more");
        }

        FixtureRange last = ranges.MaxBy(range => range.End)!;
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
            ranges = [.. ranges.Zip(DmxAddressing.Patch(draft, fixtures), (range, patch) => range with { Patch = patch })];
        return new(name, draft, frameStart, (int)pixels, ranges);
    }

    // In the order of the file, and outputs that are their own fixture last, each to the right of all before it.
    private static Dictionary<FixtureRange, Fixture> Place(List<OutputRange> outputRanges, NameTable<FixtureDraft> written)
    {
        var fileOrder = written.Entries.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        var assigned = outputRanges.SelectMany(outputRange => outputRange.FixtureRanges, (outputRange, range) => (outputRange, range));
        Dictionary<FixtureRange, Fixture> fixtures = [];
        float? rightEdge = null;
        foreach (var (outputRange, range) in assigned.OrderBy(each => fileOrder.GetValueOrDefault(each.range.Name, int.MaxValue)))
        {
            Vector3[] positions = range.Shape.Positions();
            if (range.Placement.Collapses(BoundingBox.Around(positions)))
            {
                range.Name.Diagnostics.Error(range.Name.Place,
                    "this 'size' puts every pixel in one place; write one length, and 'rotate' it");
            }
            Vector3 at = range.Placement.Apply(positions, rightEdge + 1 ?? 0);
            ChannelOrder order = range.Patch is { } patch ? new(patch.Order) : outputRange.Draft.Colour.Order;
            var fixture = fixtures[range] = new(range.Name.Text, positions)
            {
                At = at,
                Output = outputRange.Name.Text,
                FirstPixel = (int)range.First,
                FrameStart = outputRange.FrameStart + (int)range.First,
                Patch = range.Patch,
                SequenceChannel = outputRange.Draft.SequenceChannel,
                Whites = order is { HasCoolWhite: true, HasColour: false } ? outputRange.Draft.Colour.Whites : null,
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
    private sealed record OutputRange(YamlScalar Name, OutputDraft Draft, int FrameStart, int Pixels, List<FixtureRange> FixtureRanges);
}
