using Cascade.Core.Inputs;
using Cascade.Core.Logging;
using Cascade.Core.Protocols;

namespace Cascade.Effects.Sequences;

/// <summary>Some channels of whichever sequence a MultiSync player names, at that player's position. The render thread calls it.</summary>
internal sealed class RemoteSequence(string folder, ChannelRange wanted, Notices notices) : IDisposable
{
    // Longer than the time between any two frames of a scene that plays on.
    private static readonly TimeSpan LongestStep = TimeSpan.FromSeconds(1);

    private readonly MultiSyncFileLoader loader = new(folder, wanted, notices);
    private readonly byte[] shown = new byte[wanted.Count];
    private TimeSpan? shownAt;
    private TimeSpan time;

    /// <summary>False while nothing plays.</summary>
    public bool TryRead(MultiSyncReceiver receiver, TimeSpan now, Span<byte> levels)
    {
        MultiSyncPosition? position = receiver.PositionAt(now);
        MultiSyncFile? remote = loader.Request(position?.FileName);
        bool playsOn = now - shownAt <= LongestStep;
        shownAt = null;
        if (remote is null)
            return false;
        if (remote.File is not { } file || position is not { Time: { } playerTime } playing)
        {
            receiver.Report(remote.Name, TimeSpan.MaxValue, remote.Problem);
            return false;
        }

        // A small step back is waited out, so that the picture never runs backwards.
        TimeSpan exact = playerTime + (file.Step * playing.Frames);
        if (!playsOn || exact > time || time - exact >= MultiSyncPacket.SeekThreshold)
            time = exact;
        receiver.Report(remote.Name, now + file.Duration - time, problem: null);
        if (time < TimeSpan.Zero || time >= file.Duration)
            return false;
        // After a seek the last frame stays until the new one is unpacked.
        if (!remote.TryRead(time.Ticks / file.Step.Ticks, shown) && !playsOn)
            return false;
        shownAt = now;
        shown.CopyTo(levels);
        return true;
    }

    public void Dispose() => loader.Dispose();
}
