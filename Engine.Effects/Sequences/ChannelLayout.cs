using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

/// <summary>Which channels of a sequence or an input belong to which fixture.</summary>
internal static class ChannelLayout
{
    /// <summary>
    /// A patch for each fixture: at its own channels if its output has a <c>sequence-channel</c>, else after the last fixture that has
    /// none. With an <paramref name="order"/>, all follow one another.
    /// </summary>
    public static FixturePatch[] Of(IReadOnlyList<Fixture> fixtures, ChannelOrder? order)
    {
        var patches = new FixturePatch[fixtures.Count];
        int next = 0;
        foreach (var (index, fixture) in fixtures.Index())
        {
            string letters = order?.Letters ?? (fixture.IsSingleColour ? "w" : "rgb");
            int? outputStart = order is null ? fixture.SequenceChannel : null;
            FixturePatch patch = outputStart is null ? new(next, fixture.Count, letters, 1, [])
                : fixture.Patch is { } own ? own with { FirstChannel = outputStart.Value + own.FirstChannel }
                : new(outputStart.Value + (fixture.FirstPixel * letters.Length), fixture.Count, letters, 1, []);
            if (patch.End > Limits.SequenceChannels)
                throw new BadInputException(
                    $"this target takes more than {Limits.SequenceChannels:N0} channels; divide it among several layers");
            patches[index] = patch;
            next = outputStart is null ? patch.End : next;
        }
        return patches;
    }
}
