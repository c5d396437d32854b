using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Gives channels to the fixtures of an output on which any of them has a DMX key.</summary>
internal static class DmxAddressing
{
    /// <summary>A patch for each fixture. Throws <see cref="BadInputException"/>.</summary>
    public static FixturePatch[] Patch(OutputDraft output, (YamlScalar Name, FixtureDraft Value)[] fixtures)
    {
        if (output.ListedChannels is not null)
        {
            throw new BadInputException(
                "this output's fixtures have addresses of their own; remove 'channels'", output.Section.PlaceOf("channels"));
        }
        List<FixturePatch> patches = [];
        foreach (var (_, fixture) in fixtures)
        {
            if (fixture.FirstPixel is not null)
            {
                throw new BadInputException("this output's fixtures are placed by their channels; write 'address' instead of 'first-pixel'",
                    fixture.Patch.Section.PlaceOf("first-pixel"));
            }
            patches.Add(fixture.Patch.Complete(output, (int)fixture.Shape!.Pixels, patches.LastOrDefault()?.End ?? 0, fixture.Skip));
        }
        ReportOverlaps([.. fixtures.Select(fixture => fixture.Name).Zip(patches).OrderBy(each => each.Second.FirstChannel)], output);
        return [.. patches];
    }

    private static void ReportOverlaps((YamlScalar Name, FixturePatch Patch)[] byAddress, OutputDraft output)
    {
        foreach (var (earlier, later) in byAddress.Zip(byAddress.Skip(1)))
        {
            if (earlier.Patch.End <= later.Patch.FirstChannel)
                continue;
            later.Name.Diagnostics.Error(later.Name.Place,
                $"{Spelling.Quote(later.Name.Text)} overlaps {Spelling.Quote(earlier.Name.Text)}, which has "
                + $"{earlier.Patch.End - earlier.Patch.FirstChannel} channels; write {AddressOf(earlier.Patch.End, output)} or more");
        }
    }

    private static string AddressOf(int channel, OutputDraft output) =>
        output.Wiring.Universes is { } universes && channel >= universes.Size
            ? $"universe: {universes.First + (channel / universes.Size)}, address: {1 + (channel % universes.Size)}"
            : $"address: {channel + 1}";
}
