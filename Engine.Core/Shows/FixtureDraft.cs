using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>A fixture as it was written. <c>Shape</c> is null where that was invalid; <c>FirstPixel</c> counts from 1.</summary>
internal sealed record FixtureDraft(
    OutputDraft Output, FixtureShape? Shape, FixturePlacement Placement, DmxPatchDraft Patch, int? FirstPixel, int Skip)
{
    public static ValueParser<FixtureDraft> ParserFor(NameTable<OutputDraft> outputs) => NestedParsers.Section(section =>
    {
        var output = section.Required("output", outputs.Reference("output"), "The output whose pixels it places.");
        FixtureShape? shape = FixtureShapes.Read(section);
        var first = section.Optional("first-pixel", ScalarParsers.Integer(1, Limits.Pixels),
            "Its first pixel, from 1. Default: after the fixture before it.");
        int skip = section.Get("skip", ScalarParsers.Integer(0, Limits.Pixels), "0",
            "Dark pixels between the fixture before it and this one.");
        var patch = DmxPatchDraft.Read(section);
        if (skip > 0 && Array.Find(["first-pixel", "address", "universe"], section.Has) is { } start)
            section.Error("skip", $"'{start}' already says where the fixture begins; remove it or 'skip'");
        if (output is { Value.Wiring.HasAddresses: false } && patch.FirstKey is { } key)
            section.Error(key, $"'{key}' is for fixtures on a network output; remove it, and use 'first-pixel' and the output's 'order'");
        var placement = FixturePlacement.Read(section, shape);
        return output is null ? null : new FixtureDraft(output.Value, shape, placement, patch, first?.Value, skip);
    });
}
