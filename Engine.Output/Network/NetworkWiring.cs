using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Network;

/// <summary>What a network output does while it has nothing to play or is blacked out.</summary>
internal enum WhenDark { Black, Release }

/// <summary>The keys that all network outputs have. <paramref name="makeLink"/> knows those of the protocol.</summary>
internal sealed class NetworkWiring(SectionReader output, Func<OutputPlan, NetworkLink> makeLink, Universes? universes = null)
    : OutputWiring
{
    private readonly WhenDark whenDark = output.Get("when-dark", ScalarParsers.Choice<WhenDark>(), "black",
        "While nothing plays on it: go on sending black, or release the receiver to its own presets or another sender.");

    private readonly double? maxFps = output.Optional("max-fps", ScalarParsers.Number(1, Limits.Fps, "fps"),
        "The most frames a second that it is sent. A DMX line carries 44. Default: the show's fps.")?.Value;

    public override bool HasAddresses => true;

    public override Universes? Universes => universes;

    public override OutputLink Complete(OutputPlan plan)
    {
        NetworkLink link = makeLink(plan) with
        {
            DarkFrame = DarkFrame.Of(plan),
            WhenDark = whenDark,
            MaxFps = maxFps,
            HasStatedGamma = output.Has("gamma"),
        };
        foreach (Output earlier in plan.Earlier)
        {
            if (earlier.Link is NetworkLink other && other.Host == link.Host)
                link.CheckBeside(other, Spelling.Quote(earlier.Name), plan.Section);
        }
        return link;
    }
}
