using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network.MultiSync;

/// <summary>A sequence's file name, the length of its frames, and the time within it.</summary>
internal readonly record struct PlayingSequence(string FileName, TimeSpan Step, TimeSpan Time)
{
    public uint Frame => (uint)(Time.Ticks / Step.Ticks);
}

/// <summary>Decides which packets tell remotes of what plays, at the pace of FPP's own player.</summary>
internal sealed class MultiSyncPacer
{
    // Every fourth frame at first, so that remotes fall in quickly, and then every tenth.
    private const int EarlyFrames = 32, EarlyInterval = 4, Interval = 10;

    private readonly byte[] packet = new byte[MultiSyncPacket.MostSyncBytes];
    private PlayingSequence? last;
    private uint nextSync;
    private bool needsBlank;

    /// <summary><paramref name="position"/> is null while no sequence plays.</summary>
    public void Update(PlayingSequence? position, bool isDark, Action<ReadOnlySpan<byte>> send)
    {
        if (last is { } before && (position is not { } same || same.FileName != before.FileName || HasGoneBack(before, same)))
        {
            send(MultiSyncPacket.WriteSync(packet, MultiSyncAction.Stop, before.FileName, 0, 0));
            last = null;
        }
        if (position is { } now)
        {
            Play(now, send);
        }
        else if (isDark && needsBlank)
        {
            send(MultiSyncPacket.WriteBlank(packet));
            needsBlank = false;
        }
    }

    // An FPP remote skips ahead by itself, but goes back only by starting again.
    private static bool HasGoneBack(PlayingSequence before, PlayingSequence now) =>
        before.Time - now.Time >= MultiSyncPacket.SeekThreshold;

    private void Play(PlayingSequence now, Action<ReadOnlySpan<byte>> send)
    {
        if (last is null)
        {
            send(MultiSyncPacket.WriteSync(packet, MultiSyncAction.Open, now.FileName, 0, 0));
            // In mid-file the sync starts it. A start would flash its first frame.
            if (now.Time < MultiSyncPacket.SeekThreshold)
                send(MultiSyncPacket.WriteSync(packet, MultiSyncAction.Start, now.FileName, 0, 0));
            nextSync = 0;
        }
        if (now.Frame >= nextSync)
        {
            send(MultiSyncPacket.WriteSync(packet, MultiSyncAction.Sync, now.FileName, now.Frame, (float)now.Time.TotalSeconds));
            uint interval = now.Frame < EarlyFrames ? EarlyInterval : (uint)Interval;
            nextSync = ((now.Frame / interval) + 1) * interval;
        }
        last = now;
        needsBlank = true;
    }
}
