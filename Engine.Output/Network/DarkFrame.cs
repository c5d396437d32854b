using Cascade.Core.Geometry;
using Cascade.Core.Outputs;

namespace Cascade.Outputs.Network;

/// <summary>An output's channels in a blackout: 0, but for the fixed ones, so that no fixture moves or changes its mode.</summary>
internal sealed record DarkFrame(FixedChannel[] Fixed)
{
    public static DarkFrame Of(OutputPlan plan) => new(
    [
        .. from patch in plan.Fixtures.Select(fixture => fixture.Patch).OfType<FixturePatch>()
           from each in patch.Fixed
           where each.Value > 0
           select each with { Channel = patch.FirstChannel + each.Channel },
    ]);

    public byte[] ToChannels(int count)
    {
        byte[] channels = new byte[count];
        foreach (var (channel, value) in Fixed)
            channels[channel] = value;
        return channels;
    }

    public bool Equals(DarkFrame? other) => other is not null && Fixed.AsSpan().SequenceEqual(other.Fixed);

    public override int GetHashCode() => Fixed.Length;
}
