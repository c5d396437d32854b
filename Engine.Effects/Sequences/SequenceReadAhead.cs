using Cascade.Core.Logging;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

/// <summary>
/// Unpacks a sequence on a thread of its own, ahead of two playheads: a cue that fades into itself needs both, and otherwise the
/// spare one waits at the start for the next cue. Positions count frames, and go on counting round the loop. Once the file is
/// overwritten it reads no more, so the last good frame stays. The render thread calls <see cref="TryRead"/>; a lock guards the rings.
/// </summary>
internal sealed class SequenceReadAhead : IDisposable
{
    private const int BytesAhead = 2 << 20, FewestFramesAhead = 4;

    // A playhead that this many reads have passed by is no longer in use.
    private const int IdleReads = 4;
    private static readonly TimeSpan TimeAhead = TimeSpan.FromSeconds(0.5);

    private readonly FseqFile file;
    private readonly Playhead[] playheads;
    private readonly Lock gate = new();
    private readonly AutoResetEvent wake = new(false);
    private BufferedFrame spare;
    private long reads;
    private bool stopping, isOverwritten;

    public SequenceReadAhead(FseqFile file, ChannelRange wanted, Notices notices)
    {
        this.file = file;
        int depth = Math.Max(Math.Min((int)(TimeAhead / file.Step), BytesAhead / wanted.Count), FewestFramesAhead);
        playheads = [new(new(file, wanted), depth, wanted.Count), new(new(file, wanted), depth, wanted.Count)];
        spare = new(wanted.Count);
        GuardedThread.Start("sequence", notices, Run);
    }

    /// <summary>Whether it has read as far ahead as it may.</summary>
    public bool IsIdle
    {
        get
        {
            lock (gate)
                return isOverwritten || Neediest.Ready() == Neediest.Depth;
        }
    }

    private Playhead Neediest => playheads[0].Ready() <= playheads[1].Ready() ? playheads[0] : playheads[1];

    /// <summary>
    /// Copies the frame at a position, or the latest before it if unpacking lags, and never waits for one. False just after a jump.
    /// Throws <see cref="BadInputException"/> where the file is damaged.
    /// </summary>
    public bool TryRead(long position, Span<byte> levels)
    {
        lock (gate)
        {
            var (first, second) =
                playheads[0].LastRead >= playheads[1].LastRead ? (playheads[0], playheads[1]) : (playheads[1], playheads[0]);
            if (first.Position > position || (second.Position > first.Position && second.Position <= position))
                (first, second) = (second, first);
            first.MoveTo(position, ++reads);
            if (reads - second.LastRead > IdleReads)
                second.Park();
            wake.Set();

            BufferedFrame? slot = first.Latest();
            if (slot?.Problem is { } problem)
                throw new BadInputException(problem);
            slot?.Levels.CopyTo(levels);
            return slot is not null;
        }
    }

    /// <summary>The thread closes the file when it has finished its frame.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            stopping = true;
            wake.Set();
        }
    }

    private void Run()
    {
        while (NextJob() is var (playhead, position))
        {
            spare.Position = position;
            spare.Problem = null;
            bool isCurrent = true;
            try
            {
                isCurrent = playhead.Reader.TryRead(position % file.Frames, spare.Levels);
            }
            catch (BadInputException damage)
            {
                spare.Problem = damage.Message;
            }
            lock (gate)
            {
                isOverwritten = !isCurrent;
                if (isCurrent)
                    spare = playhead.Exchange(spare);
            }
        }
        Array.ForEach(playheads, playhead => playhead.Reader.Dispose());
        wake.Dispose();
    }

    // The missing frame that is needed soonest; null when it is time to stop.
    private (Playhead, long)? NextJob()
    {
        for (; ; wake.WaitOne())
        {
            lock (gate)
            {
                if (stopping)
                    return null;
                if (!IsIdle)
                    return (Neediest, Neediest.Position + Neediest.Ready());
            }
        }
    }

    private sealed class BufferedFrame(int channels)
    {
        public byte[] Levels { get; } = new byte[channels];

        public long Position { get; set; } = -1;

        public string? Problem { get; set; }
    }

    private sealed class Playhead(FseqReader reader, int depth, int channels)
    {
        private readonly BufferedFrame[] ring = [.. Enumerable.Range(0, depth).Select(_ => new BufferedFrame(channels))];

        // Where its present run began: older frames belong to another part of the show.
        private long since;

        public FseqReader Reader => reader;

        public int Depth => ring.Length;

        public long Position { get; private set; }

        public long LastRead { get; private set; }

        public void MoveTo(long position, long read)
        {
            bool leapsFromStart = Position == 0 && position >= Depth;
            since = leapsFromStart ? position : Math.Min(since, position);
            Position = position;
            LastRead = read;
        }

        public void Park()
        {
            since = 0;
            Position = 0;
        }

        /// <summary>How many frames in a row are there, from its position on.</summary>
        public int Ready()
        {
            int ready = 0;
            while (ready < Depth && ring[(Position + ready) % Depth].Position == Position + ready)
                ready++;
            return ready;
        }

        public BufferedFrame? Latest()
        {
            BufferedFrame? latest = null;
            foreach (BufferedFrame slot in ring)
            {
                if (slot.Position >= (latest?.Position ?? since) && slot.Position <= Position)
                    latest = slot;
            }
            return latest;
        }

        public BufferedFrame Exchange(BufferedFrame filled)
        {
            BufferedFrame old = ring[filled.Position % Depth];
            ring[filled.Position % Depth] = filled;
            return old;
        }
    }
}
