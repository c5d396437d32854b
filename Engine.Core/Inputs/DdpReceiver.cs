using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>
/// Levels stay until they are overwritten, since senders leave out what has not changed. Once pushes come, only a push shows them.
/// </summary>
internal sealed class DdpReceiver(InputSettings settings) : InputReceiver(settings)
{
    private byte[] received = [], shown = [];
    private int changedFrom = int.MaxValue, changedTo;
    private TimeSpan heardAt = Never, pushedAt = Never, shownAt = Never;

    protected override PacketKind Interpret(ReadOnlySpan<byte> bytes, UInt128 sender, TimeSpan now)
    {
        var packet = new DdpPacket(bytes);
        if (packet.Kind is not PacketKind.Levels and var kind)
            return kind;
        bool isNewStream = now - heardAt >= Settings.Timeout;
        // xLights broadcasts its pushes, so they also reach receivers that it sends nothing to.
        if (isNewStream && packet.Levels.IsEmpty)
            return PacketKind.Sync;
        if (isNewStream)
        {
            Array.Clear(received);
            (changedFrom, changedTo) = (0, Channels);
        }

        heardAt = now;
        Store(packet.Offset - Settings.FirstChannel, packet.Levels);
        if (packet.IsPush)
            pushedAt = now;
        if (packet.IsPush || now - pushedAt >= Settings.Timeout)
            Show(now);
        return PacketKind.Levels;
    }

    protected override void Resize()
    {
        Array.Resize(ref received, Channels);
        Array.Resize(ref shown, Channels);
    }

    protected override bool IsHeard(TimeSpan now) => now - shownAt < Settings.Timeout;

    protected override void Read(Span<byte> levels, TimeSpan now) => shown.AsSpan(0, levels.Length).CopyTo(levels);

    private void Store(long offset, ReadOnlySpan<byte> levels)
    {
        int from = (int)Math.Clamp(offset, 0, Channels), to = (int)Math.Clamp(offset + levels.Length, 0, Channels);
        if (from == to)
            return;
        levels.Slice((int)(from - offset), to - from).CopyTo(received.AsSpan(from));
        (changedFrom, changedTo) = (Math.Min(changedFrom, from), Math.Max(changedTo, to));
    }

    private void Show(TimeSpan now)
    {
        if (changedFrom < changedTo)
            received.AsSpan(changedFrom..changedTo).CopyTo(shown.AsSpan(changedFrom));
        (changedFrom, changedTo, shownAt) = (int.MaxValue, 0, now);
    }
}
