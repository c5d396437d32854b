using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>
/// Levels stay until they are overwritten, since senders leave out what has not changed. Once pushes come, only a push shows them.
/// </summary>
internal sealed class DdpReceiver(LevelInputSettings settings) : LevelReceiver(settings)
{
    private byte[] received = [], shown = [];
    private int changedFrom = int.MaxValue, changedTo;
    private UInt128 lastSender;
    private TimeSpan heardAt = Never, pushedAt = Never, shownAt = Never;

    protected override bool HasHadLevels => shownAt != Never;

    protected override InterpretedPacket Interpret(in Datagram datagram)
    {
        var packet = new DdpPacket(datagram.Bytes);
        if (packet.Kind != PacketKind.Levels)
            return new(packet.Kind.ToOutcome());
        (long, long)? content = packet.Levels.IsEmpty ? null : (packet.Offset + 1, packet.Offset + packet.Levels.Length);
        if (packet.Destination != Settings.Destination && packet.Destination != DdpPacket.Everyone)
            return new(PacketOutcome.OtherDestination) { Content = content };

        TimeSpan now = datagram.Time;
        bool isStored = TryStore(packet.Offset - Settings.FirstChannel, packet.Levels, now);
        if (isStored)
            lastSender = datagram.Sender.Host;
        // The push may ride on another input's channels, or come alone: xLights broadcasts it.
        if (datagram.Sender.Host == lastSender && now - heardAt < Settings.Timeout)
        {
            if (packet.IsPush)
                pushedAt = now;
            if (packet.IsPush || now - pushedAt >= Settings.Timeout)
                ShowChanges(now);
        }
        return new(isStored ? PacketOutcome.Accepted : content is null ? PacketOutcome.NoLevels : PacketOutcome.OtherChannels)
        {
            Content = content,
        };
    }

    protected override void Resize()
    {
        Array.Resize(ref received, Channels);
        Array.Resize(ref shown, Channels);
    }

    protected override bool IsHeard(TimeSpan now) => now - shownAt < Settings.Timeout;

    protected override void Read(Span<byte> levels, TimeSpan now) => shown.AsSpan(0, levels.Length).CopyTo(levels);

    protected override (string? Name, string? Sends) Describe(SenderRecord sender) => (null, InWords("channel", sender.Content));

    protected override string? Explain(SenderRecord sender) => sender.Outcome switch
    {
        PacketOutcome.OtherChannels => $"it sends {InWords("channel", sender.Content)}, and this input reads "
            + $"{InWords("channel", (Settings.FirstChannel + 1, Settings.FirstChannel + Channels))}; "
            + $"write first-channel: {sender.Content?.First}, or turn off 'Keep Channel Numbers' in xLights",
        PacketOutcome.OtherDestination =>
            $"it sends to another destination id than {Settings.Destination}; change that, or write its id in 'destination'",
        _ => base.Explain(sender),
    };

    // False if none of the levels is for this input.
    private bool TryStore(long offset, ReadOnlySpan<byte> levels, TimeSpan now)
    {
        int from = (int)Math.Clamp(offset, 0, Channels), to = (int)Math.Clamp(offset + levels.Length, 0, Channels);
        if (from == to)
            return false;
        bool isNewStream = now - heardAt >= Settings.Timeout;
        if (isNewStream)
            Array.Clear(received);
        levels.Slice((int)(from - offset), to - from).CopyTo(received.AsSpan(from));
        changedFrom = isNewStream ? 0 : Math.Min(changedFrom, from);
        changedTo = isNewStream ? Channels : Math.Max(changedTo, to);
        heardAt = now;
        return true;
    }

    private void ShowChanges(TimeSpan now)
    {
        if (changedFrom >= changedTo)
            return;
        received.AsSpan(changedFrom..changedTo).CopyTo(shown.AsSpan(changedFrom));
        changedFrom = int.MaxValue;
        changedTo = 0;
        shownAt = now;
    }
}
