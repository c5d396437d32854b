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
        UnconnectedLink.Type,
    ];

    // Whether a receiver applies a gamma cannot be known, so values go out as they are.
    private static OutputType Protocol(string name, string help, Func<SectionReader, NetworkWiring> read) =>
        new("protocol", name, help, read) { DefaultGamma = "1" };
}
