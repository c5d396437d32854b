using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Network;

/// <summary>A receiver of DMX universes, a packet each. With <c>Sync</c>, one more packet tells it to show them.</summary>
internal abstract record UniverseLink(HostAndPort Host, int Channels, Universes Universes, bool Sync) : NetworkLink(Host, Channels)
{
    public int LastUniverse { get; } = Universes.LastFor(Channels);

    public int UniverseCount => LastUniverse - Universes.First + 1;

    public ReadOnlySpan<byte> PartFor(int universe, ReadOnlySpan<byte> channels) =>
        channels[FirstChannelOf(universe)..Math.Min(FirstChannelOf(universe + 1), channels.Length)];

    public override void CheckBeside(NetworkLink other, string otherName, SectionReader section)
    {
        if (other is UniverseLink rival && rival.GetType() == GetType() && rival.Universes.First <= LastUniverse
            && Universes.First <= rival.LastUniverse)
        {
            section.Error("universe", $"{otherName} already sends universes {rival.Universes.First} to {rival.LastUniverse} to this host; "
                + $"write universe: {rival.LastUniverse + 1}");
        }
    }

    protected static bool ReadSync(SectionReader output) => output.Get("sync", ScalarParsers.Switch, "true",
        "End each frame with a sync packet, so that all universes and receivers change together.");

    protected int FirstChannelOf(int universe) => (universe - Universes.First) * Universes.Size;
}
