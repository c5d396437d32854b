using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Network;

/// <summary>A network output's keys. <paramref name="makeLink"/> knows those of its protocol.</summary>
internal sealed class NetworkWiring(Func<OutputPlan, NetworkLink> makeLink, Universes? universes = null) : OutputWiring
{
    public override bool HasAddresses => true;

    public override Universes? Universes => universes;

    public override OutputLink Complete(OutputPlan plan)
    {
        NetworkLink link = makeLink(plan) with { DarkFrame = DarkFrame.Of(plan) };
        foreach (Output earlier in plan.Earlier)
        {
            if (earlier.Link is NetworkLink other && other.Host == link.Host)
                link.CheckBeside(other, Spelling.Quote(earlier.Name), plan.Section);
        }
        return link;
    }
}
