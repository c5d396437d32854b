using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Network;

internal static class NetworkOutputs
{
    public static IReadOnlyList<OutputType> Types { get; } =
    [
        Protocol("ddp", "The Distributed Display Protocol: WLED, FPP, most pixel controllers, and Cascade itself.", DdpLink.Read),
        Protocol("sacn", "Streaming ACN (E1.31), unicast or multicast.", SacnLink.Read),
        Protocol("artnet", "Art-Net, unicast or broadcast.", ArtNetLink.Read),
        Protocol("opc", "Open Pixel Control, as a Fadecandy server takes it.", OpcLink.Read),
    ];

    // A receiver applies its own gamma.
    private static OutputType Protocol(string name, string help, Func<SectionReader, Func<OutputPlan, NetworkLink>?> read) =>
        new("protocol", name, help, section => read(section) is { } complete ? new NetworkWiring(complete) : null) { DefaultGamma = "1" };

    private sealed class NetworkWiring(Func<OutputPlan, NetworkLink> complete) : OutputWiring
    {
        public override OutputLink Complete(OutputPlan plan)
        {
            NetworkLink link = complete(plan);
            foreach (Output earlier in plan.Earlier)
            {
                if (earlier.Link is NetworkLink other && other.Host == link.Host)
                    link.CheckBeside(other, Spelling.Quote(earlier.Name), plan.Section);
            }
            return link;
        }
    }
}
