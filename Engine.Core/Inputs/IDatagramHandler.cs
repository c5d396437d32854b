using System.Net;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>A datagram as it arrived. <c>Time</c> is monotonic.</summary>
internal readonly ref struct Datagram(ReadOnlySpan<byte> bytes, UdpAddress sender, TimeSpan time)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public UdpAddress Sender { get; } = sender;

    public TimeSpan Time { get; } = time;

    /// <summary>This run sent it.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>What a <see cref="UdpListener"/> serves. Only the listener's thread calls it, and a packet should allocate nothing.</summary>
internal interface IDatagramHandler
{
    /// <summary>The IPv4 multicast groups that it wants to hear. It is another array whenever they have changed.</summary>
    IPAddress[] Groups { get; }

    /// <summary>Answers go through <paramref name="socket"/>.</summary>
    void Receive(in Datagram datagram, InputSocket socket);

    /// <summary>Called at least ten times a second, to send what nobody has asked for.</summary>
    void Announce(InputSocket socket, TimeSpan now)
    {
    }
}
