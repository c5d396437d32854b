using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>
/// All the lanes of a Pi, which one state machine sends together. A lane's driver only stores its values; the first latch after that sends
/// every lane. The bus's thread uses the drivers while <c>doctor</c> may probe from another, so everything happens under one lock.
/// </summary>
internal sealed class LaneBus(Func<IPioDevice> open)
{
    private readonly Lock gate = new();
    private readonly LanePacker packer = new();
    private readonly List<LaneLink> lanes = [];
    private IPioDevice? device;

    // What the attached lanes need, which is null after they have changed, and what the open device was started for.
    private FrameNeeds? needed, started;
    private uint[] reset = [];
    private bool hasUnsentValues;

    // Why the last frame did not leave. Every lane's latch throws it, since all have failed alike.
    private IOException? failure;

    /// <summary>Until it is sent a frame, the lane shows what an earlier driver left on its pin, so that an edit does not blink.</summary>
    public IOutputDriver Attach(LaneLink lane)
    {
        lock (gate)
        {
            device ??= open();
            packer.Reserve(lane.Pin, lane.LongestLine);
            if (lane.BackupPin is { } backup)
                packer.Reserve(backup, lane.LongestLine);
            lanes.Add(lane);
            needed = null;
            return new LaneDriver(this, lane);
        }
    }

    /// <summary>Throws if no state machine can be had for this lane. It touches no pin.</summary>
    public void Probe(LaneLink lane)
    {
        // Whoever holds the lock is sending, and a transfer that hangs must not hang the doctor too.
        if (!gate.TryEnter())
            return;
        try
        {
            using IPioDevice? trial = device is null ? open() : null;
            trial?.Start(LaneWaveform.Program, gpios: 0, FrameNeeds.Of([lane]).BufferWords);
        }
        finally
        {
            gate.Exit();
        }
    }

    private void Store(LaneLink lane, ReadOnlySpan<byte> channels)
    {
        lock (gate)
        {
            Fill(packer[lane.Pin], channels, skip: 0);
            // A backup input skips one chip's worth, as it would on the input of the chip before.
            if (lane.BackupPin is { } backup)
                Fill(packer[backup], channels, skip: lane.Chip.Channels);
            hasUnsentValues = true;
            failure = null;
        }
    }

    // A lane that is shorter than the longest gets zero bits, which fall off its end.
    private static void Fill(Span<byte> row, ReadOnlySpan<byte> channels, int skip)
    {
        row[..skip].Clear();
        channels.CopyTo(row[skip..]);
        row[(skip + channels.Length)..].Clear();
    }

    private void Latch()
    {
        lock (gate)
        {
            try
            {
                if (hasUnsentValues)
                    Transmit();
            }
            catch (IOException error)
            {
                failure = error;
                Close();
            }
            hasUnsentValues = false;
            if (failure is not null)
                throw new OutputException(failure.Message, failure.InnerException);
        }
    }

    // The frame is one write, since a pause between two would latch half of it. Writing the reset waits for the frame to leave.
    private void Transmit()
    {
        if (needed is null)
        {
            needed = FrameNeeds.Of(lanes);
            packer.ReleaseAllBut(needed.Gpios);
            reset = new uint[needed.ResetWords];
        }
        IPioDevice running = device is not null && started?.Covers(needed) == true ? device : Start(needed);
        running.Write(packer.Pack(needed.Channels));
        running.Write(reset);
    }

    // Older drivers cannot change the size of their buffer, so a device that has been started is opened anew. The lines stay low meanwhile.
    private IPioDevice Start(FrameNeeds shape)
    {
        if (started is not null)
            Close();
        device ??= open();
        device.Start(LaneWaveform.Program, shape.Gpios, shape.BufferWords);
        started = shape;
        device.Write(reset);
        return device;
    }

    private void Detach(LaneLink lane)
    {
        lock (gate)
        {
            lanes.Remove(lane);
            needed = null;
            if (lanes.Count == 0)
                Close();
        }
    }

    private void Close()
    {
        device?.Dispose();
        device = null;
        started = null;
    }

    /// <summary>
    /// What a frame of some lanes takes: a bit for each of their GPIOs, the channels of the longest, and the longest reset.
    /// </summary>
    private sealed record FrameNeeds(uint Gpios, int Channels, int ResetWords)
    {
        public int BufferWords => Math.Max(Channels * LaneWaveform.WordsPerChannel, ResetWords);

        public static FrameNeeds Of(IReadOnlyList<LaneLink> lanes) => new(
            lanes.SelectMany(lane => lane.Gpios).Aggregate(0u, (all, gpio) => all | (1u << gpio)),
            lanes.Max(lane => lane.LongestLine),
            lanes.Max(lane => LaneWaveform.ResetWords(lane.Chip.Timing)));

        // A removed lane must let go of its pin, which the same edit may give to a button.
        public bool Covers(FrameNeeds other) => other.Gpios == Gpios && other.BufferWords <= BufferWords;
    }

    private sealed class LaneDriver(LaneBus bus, LaneLink lane) : IOutputDriver
    {
        public void Send(ReadOnlySpan<byte> channels) => bus.Store(lane, channels);

        public void SendDark() => Send([]);

        public void Latch() => bus.Latch();

        public void Dispose() => bus.Detach(lane);
    }
}
