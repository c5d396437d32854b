using Cascade.Core.Logging;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network.MultiSync;

/// <summary>The connections to a player's remotes. One that cannot be reached is a notice. One thread uses it at a time.</summary>
internal sealed class MultiSyncRemotes : IDisposable
{
    private static readonly TimeSpan UpkeepInterval = TimeSpan.FromSeconds(1);

    private readonly Remote[] remotes;
    private readonly Notices notices;
    private readonly byte[] ping = new byte[MultiSyncPacket.PingBytes];
    private TimeSpan nextUpkeep;

    public MultiSyncRemotes(IEnumerable<HostAndPort> hosts, Notices notices)
    {
        remotes = [.. hosts.Select(host => new Remote($"the MultiSync remote {host}", new UdpConnection(host)))];
        this.notices = notices;
        Send = SendToAll;
    }

    /// <summary>Kept as a delegate, so that passing it on allocates nothing.</summary>
    public Action<ReadOnlySpan<byte>> Send { get; }

    /// <summary>About once a second: tries names again, reports problems, and sends the pings that are due.</summary>
    public void Upkeep(TimeSpan now)
    {
        if (now < nextUpkeep)
            return;
        nextUpkeep = now + UpkeepInterval;
        foreach (Remote remote in remotes)
        {
            UdpConnection connection = remote.Connection;
            connection.Refresh();
            remote.HasReported = true;
            notices.Report(remote.Subject, connection.Problem);
            if (!connection.IsConnected || now < remote.NextPing)
                continue;
            remote.NextPing = now + MultiSyncPacket.PingInterval;
            connection.Send(MultiSyncPacket.WritePing(ping, MultiSyncRole.SendingPlayer, connection.Source.ToIPAddress()));
        }
    }

    public void Dispose()
    {
        foreach (Remote remote in remotes)
        {
            remote.Connection.Dispose();
            if (remote.HasReported)
                notices.Forget(remote.Subject);
        }
    }

    private void SendToAll(ReadOnlySpan<byte> packet)
    {
        foreach (Remote remote in remotes)
            remote.Connection.Send(packet);
    }

    private sealed record Remote(string Subject, UdpConnection Connection)
    {
        public TimeSpan NextPing { get; set; }

        public bool HasReported { get; set; }
    }
}
