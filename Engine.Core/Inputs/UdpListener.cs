using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Cascade.Core.Playback.Services;
using Cascade.Core.Protocols;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs;

/// <summary>
/// The thread that hands a UDP port's packets to a handler. A port that cannot be opened is a notice, and is tried again. A simulated run
/// listens, but sends nothing and joins no group.
/// </summary>
internal sealed class UdpListener : IDisposable
{
    private const int LargestDatagram = 64 << 10;
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1), ReceiveTimeout = TimeSpan.FromMilliseconds(100);

    // A switch that snoops IGMP forgets a group after 260 s, unless a router keeps asking who is in it (RFC 2236, 8.4).
    private static readonly TimeSpan RejoinInterval = TimeSpan.FromMinutes(1);

    private readonly IPEndPoint address;
    private readonly IDatagramHandler handler;
    private readonly PlaybackContext context;
    private readonly string subject;
    private readonly Thread thread;
    private readonly ManualResetEventSlim stop = new();
    private volatile bool networkChanged;

    public UdpListener(IPEndPoint address, IDatagramHandler handler, PlaybackContext context)
    {
        this.address = address;
        this.handler = handler;
        this.context = context;
        subject = $"the input on {address}";
        thread = GuardedThread.Start("input", context.Notices, Run);
    }

    /// <summary>Why it does not hear everything, with the remedy; null if it does. Any thread may ask.</summary>
    public string? Problem { get; private set; }

    /// <summary>Whether another program has the port too. It asks the system, which takes a moment.</summary>
    public bool IsShared => IPGlobalProperties.GetIPGlobalProperties().GetActiveUdpListeners().Count(other => other.Port == address.Port)
        > 1 + context.OwnSenders.CountOnPort(address.Port);

    public void Dispose()
    {
        stop.Set();
        thread.Join();
        stop.Dispose();
        context.Notices.Forget(subject);
    }

    private static string Explain(Exception error) => (error as SocketException)?.SocketErrorCode switch
    {
        SocketError.AddressAlreadyInUse =>
            "another program has this port and does not share it; stop that, or write another port in 'listen'",
        SocketError.AddressNotAvailable => "this machine has no such address; write one of its own in 'listen', or 0.0.0.0",
        SocketError.AccessDenied => "this user may not open the port; write one above 1023 in 'listen'",
        _ => $"it cannot listen: {error.Message}",
    };

    private void Run()
    {
        byte[] buffer = new byte[LargestDatagram];
        do
        {
            try
            {
                using var socket = new InputSocket(address, isMute: context.IsSimulated);
                Serve(socket, buffer);
            }
            catch (Exception error)
            {
                Report(Explain(error), error);
            }
            finally
            {
                NetworkChange.NetworkAddressChanged -= NoteChange;
            }
        }
        while (!stop.Wait(RetryInterval));
    }

    private void Serve(InputSocket socket, byte[] buffer)
    {
        // At boot, the network often comes up after the show.
        if (!IPAddress.IsLoopback(address.Address))
            NetworkChange.NetworkAddressChanged += NoteChange;
        IPAddress[]? groups = null;
        TimeSpan nextRejoin = context.Clock.Now + RejoinInterval;
        while (!stop.IsSet)
        {
            TimeSpan now = context.Clock.Now;
            if (networkChanged || now >= nextRejoin)
            {
                networkChanged = false;
                nextRejoin = now + RejoinInterval;
                socket.FindNetworks();
                groups = handler.Groups;
                Report(socket.Join(groups, renew: true));
            }
            else if (groups != handler.Groups)
            {
                groups = handler.Groups;
                Report(socket.Join(groups, renew: false));
            }
            handler.Announce(socket, now);
            if (socket.Receive(buffer, ReceiveTimeout, out UdpAddress sender) is not { } length)
                continue;
            ReadOnlySpan<byte> bytes = buffer.AsSpan(0, length);
            handler.Receive(new(bytes, sender, context.Clock.Now) { IsOwn = context.OwnSenders.HaveSent(bytes, sender) }, socket);
        }
    }

    private void Report(string? problem, Exception? error = null)
    {
        Problem = problem;
        context.Notices.Report(subject, problem, error);
    }

    private void NoteChange(object? sender, EventArgs change) => networkChanged = true;
}
