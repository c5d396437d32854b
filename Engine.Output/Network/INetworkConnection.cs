using Cascade.Core.Outputs;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>The way to a receiver. It shares its thread with all the others, so it never waits for its host.</summary>
internal interface INetworkConnection : IDisposable
{
    /// <inheritdoc cref="IOutputDriver.Problem"/>
    string? Problem { get; }

    /// <inheritdoc cref="IOutputDriver.IsConnected"/>
    bool IsConnected => Problem is null;

    /// <summary>Where its datagrams come from; the default while it has no UDP socket. Any thread may ask.</summary>
    UdpAddress Source => default;

    /// <summary>Drops the packet while there is no way for it.</summary>
    void Send(ReadOnlySpan<byte> packet);

    /// <summary>Called about once a second, to try again.</summary>
    void Refresh()
    {
    }

    /// <summary>Waits to learn whether there is a way to the host, without sending it any levels, and tells why not.</summary>
    string? Examine() => Problem;
}
