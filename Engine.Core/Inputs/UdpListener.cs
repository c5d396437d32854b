using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Cascade.Core.Playback;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>
/// The thread that hands a UDP port's packets to its receivers. A port that cannot be opened is a notice, and is tried again.
/// </summary>
internal sealed class UdpListener : IDisposable
{
    private const int LargestDatagram = 64 << 10;
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(1), Patience = TimeSpan.FromMilliseconds(100);

    private readonly IPEndPoint address;
    private readonly bool mute;
    private readonly Notices notices;
    private readonly string subject;
    private readonly Thread thread;
    private readonly ManualResetEventSlim stop = new();
    private readonly List<InputReceiver> subscriptions = [];
    private volatile InputReceiver[] receivers = [];
    private volatile bool networkChanged;

    /// <summary>A <paramref name="mute"/> listener causes no packet: it answers no poll and joins no group.</summary>
    public UdpListener(IPEndPoint address, bool mute, Notices notices)
    {
        (this.address, this.mute, this.notices, subject) = (address, mute, notices, $"the input on {address}");
        thread = new Thread(Run) { IsBackground = true, Name = "input" };
        thread.Start();
    }

    /// <summary>A receiver gets packets until it has been removed as often as it was added.</summary>
    public void Add(InputReceiver receiver)
    {
        lock (subscriptions)
        {
            subscriptions.Add(receiver);
            receivers = [.. subscriptions.Distinct()];
        }
    }

    public void Remove(InputReceiver receiver)
    {
        lock (subscriptions)
        {
            subscriptions.Remove(receiver);
            receivers = [.. subscriptions.Distinct()];
        }
    }

    public void Dispose()
    {
        stop.Set();
        thread.Join();
        stop.Dispose();
        notices.Forget(subject);
    }

    private void Run()
    {
        byte[] buffer = new byte[LargestDatagram];
        do
        {
            try
            {
                using var socket = new InputSocket(address);
                Serve(socket, buffer);
            }
            catch (Exception error) when (error is SocketException or NetworkInformationException)
            {
                notices.Report(subject, (error as SocketException)?.SocketErrorCode switch
                {
                    SocketError.AddressAlreadyInUse => "another program has this port; stop it, or write another port in 'listen'",
                    SocketError.AddressNotAvailable => "this machine has no such address; write one of its own in 'listen', or 0.0.0.0",
                    SocketError.AccessDenied => "this user may not open the port; write one above 1023 in 'listen'",
                    _ => $"it cannot listen: {error.Message}",
                });
            }
            finally
            {
                NetworkChange.NetworkAddressChanged -= NoteChange;
            }
        }
        while (!stop.Wait(Retry));
    }

    private void Serve(InputSocket socket, byte[] buffer)
    {
        // At boot, the network often comes up after the show.
        if (!IPAddress.IsLoopback(address.Address))
            NetworkChange.NetworkAddressChanged += NoteChange;
        var node = new ArtNetNode(socket);
        var sender = new SocketAddress(address.AddressFamily);
        notices.Report(subject, null);
        while (!stop.IsSet)
        {
            if (networkChanged)
            {
                networkChanged = false;
                socket.Survey();
            }
            if (!mute && socket.Join(receivers) is { } problem)
                notices.Report(subject, problem);
            if (socket.Receive(buffer, sender, Patience) is not { } length)
                continue;

            (UInt128 from, TimeSpan now, bool polled) = (AllowedSenders.NumberOf(sender), MonotonicClock.Now, false);
            foreach (InputReceiver receiver in receivers)
                polled |= receiver.Take(buffer.AsSpan(0, length), from, now) == PacketKind.Poll;
            if (polled && !mute)
                node.Answer(sender, receivers, now);
        }
    }

    private void NoteChange(object? sender, EventArgs change) => networkChanged = true;
}
