using System.Net;
using System.Net.Sockets;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>Looks a host up and connects to it in the background, since either can take seconds.</summary>
internal sealed class BackgroundConnector(HostAndPort host, Func<AddressFamily, Socket> newSocket) : IDisposable
{
    // A fresh attempt finds a host that has come back sooner than the kernel's ever slower repeats would.
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(0.9);

    private Task<(Socket? Socket, SocketError Error)>? attempt;

    /// <summary>Begins an attempt, unless one is under way. UDP to an address is connected at once.</summary>
    public void Begin() => attempt ??= Connect();

    public void Wait() => attempt?.Wait();

    /// <summary>The outcome of an attempt that has ended: a socket that never blocks, or the reason why there is none.</summary>
    public (Socket? Socket, SocketError Error)? Collect()
    {
        if (attempt is not { IsCompleted: true } ended)
            return null;
        attempt = null;
        return ended.Result;
    }

    public string Explain(SocketError error) => error switch
    {
        SocketError.HostNotFound =>
            $"the name {host.Host} is not known; check its spelling and that the receiver is on, or write its address",
        SocketError.ConnectionRefused or SocketError.ConnectionReset or SocketError.Shutdown =>
            $"nothing listens at {host}; start the receiver, and check its protocol and port",
        SocketError.HostUnreachable or SocketError.HostDown or SocketError.TimedOut =>
            $"{host.Host} does not answer; check its power, cable and address",
        SocketError.NetworkUnreachable or SocketError.NetworkDown =>
            $"no network of this machine leads to {host.Host}; check the cable and the address",
        SocketError.AddressAlreadyInUse =>
            "another program has the port in 'source-port' and does not share it; stop that, or remove the key",
        SocketError.WouldBlock => $"{host} does not take frames as fast as they come; check the receiver and the network, or lower fps",
        _ => $"{host} cannot be reached: {new SocketException((int)error).Message}",
    };

    public void Dispose() => attempt?.ContinueWith(ended => ended.Result.Socket?.Dispose(), TaskScheduler.Default);

    private async Task<(Socket?, SocketError)> Connect()
    {
        if ((host.Address ?? await LookUp().ConfigureAwait(false)) is not { } address)
            return (null, SocketError.HostNotFound);
        Socket? socket = null;
        try
        {
            socket = newSocket(address.AddressFamily);
            using var timeout = new CancellationTokenSource(ConnectTimeout);
            if (socket.SocketType == SocketType.Dgram)
                socket.Connect(address, host.Port);
            else
                await socket.ConnectAsync(address, host.Port, timeout.Token).ConfigureAwait(false);
            socket.Blocking = false;
            return (socket, SocketError.Success);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException)
        {
            socket?.Dispose();
            return (null, (error as SocketException)?.SocketErrorCode ?? SocketError.TimedOut);
        }
    }

    private async Task<IPAddress?> LookUp()
    {
        try
        {
            // Few controllers listen on IPv6, even of those that announce such an address.
            IPAddress[] found = await Dns.GetHostAddressesAsync(host.Host).ConfigureAwait(false);
            return found.MinBy(each => each.AddressFamily != AddressFamily.InterNetwork);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            return null;
        }
    }
}
