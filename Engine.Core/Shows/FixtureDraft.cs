using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>A fixture as it was written. <c>Shape</c> is null where that was faulty; <c>FirstPixel</c> counts from 1.</summary>
internal sealed record FixtureDraft(OutputDraft Output, FixtureShape? Shape, FixturePlacement Placement, int? FirstPixel = null, int Skip = 0)
{
    public static ValueParser<FixtureDraft> KindOf(NameTable<OutputDraft> outputs) => NestedParsers.Section(section =>
    {
        var output = section.Required("output", outputs.Reference("output"), "The output whose pixels it places.");
        FixtureShape? shape = FixtureShapes.Read(section);
        var first = section.Optional("first-pixel", ScalarParsers.Integer(1, Limits.Pixels),
            "Its first pixel, from 1. Default: after the fixture before it.");
        int skip = section.Get("skip", ScalarParsers.Integer(0, Limits.Pixels), "0", "Dark pixels between the fixture before it and this one.");
        if (first is not null && skip > 0)
            section.Fault("skip", "'first-pixel' already says where the fixture begins; remove it or 'skip'");
        var placement = FixturePlacement.Read(section);
        return output is null ? null : new FixtureDraft(output.Value, shape, placement, first?.Value, skip);
    });
}
