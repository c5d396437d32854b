using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>A receiver on the network. All of them are one bus, so that each has its frame before any is told to show it.</summary>
internal abstract record NetworkLink(HostAndPort Host, int Channels) : DeviceLink, IReplaceableLink
{
    // Ethernet's, IP's and UDP's headers and the gap between two packets, on a gigabit link.
    private const int FramingBytes = 66, BytesInMicrosecond = 125;

    public DarkFrame DarkFrame { get; init; } = new([]);

    public WhenDark WhenDark { get; init; }

    public double? MaxFps { get; init; }

    /// <summary>Whether the show says what gamma it has. The default of 1 is wrong for many receivers.</summary>
    public bool HasStatedGamma { get; init; }

    public override string Bus => "network";

    public override TimeSpan WireTime =>
        TimeSpan.FromMicroseconds((Channels + (Packets.Count * (Packets.HeaderBytes + FramingBytes))) / (double)BytesInMicrosecond);

    public override double MaxRate => MaxFps ?? base.MaxRate;

    public override string HowToSpeedUp => "lower fps, or have several machines render a part each";

    /// <summary>What one frame takes.</summary>
    protected abstract (int Count, int HeaderBytes) Packets { get; }

    public override IOutputDriver Open(HardwareDriverFactory devices) => NewSender(Connect(), devices);

    public override (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation)
    {
        var receiver = new SimulatedReceiver(this);
        return (NewSender(receiver, simulation), receiver);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices)
    {
        using INetworkConnection connection = Connect();
        return connection.Examine() is { } problem ? [new(output.Name, "network", problem)] : [];
    }

    public abstract bool Adjusts(OutputLink before);

    /// <summary>The levels in one of its packets, and the index of the first among the output's channels.</summary>
    public abstract ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first);

    /// <summary>Reports it if another output to the same host writes to the same channels.</summary>
    public abstract void CheckBeside(NetworkLink other, string otherName, SectionReader section);

    /// <summary>After an error it is a stand-in, and the output is never completed.</summary>
    protected static HostAndPort ReadHost(SectionReader output, int port, string more = "") =>
        output.Required("host", HostAndPort.Parser(port), $"The receiver's address or name{more}; then :PORT unless that is {port}.")?.Value
        ?? new("", port);

    protected abstract PacketSender NewSender(INetworkConnection connection, DriverFactory devices);

    protected virtual INetworkConnection Connect() => new UdpConnection(Host);
}
