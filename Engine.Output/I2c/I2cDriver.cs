using Cascade.Core.Outputs;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.I2c;

/// <summary>What the I2C chips share: a picture whose changes alone are sent, a set-up that may be repeated, and shutdown.</summary>
internal abstract class I2cDriver(I2cChipConnection chip, int capacity) : IOutputDriver
{
    private readonly byte[] shown = new byte[capacity], next = new byte[capacity];
    private State state;

    private enum State { Unknown, Starting, Dark, Lit }

    public bool IsOpen => chip.IsOpen;

    protected I2cChipConnection Chip => chip;

    /// <summary>Throws if the chip does not answer. <paramref name="before"/> is what this run last opened at its address.</summary>
    public void Probe(I2cLink link, I2cLink? before)
    {
        // A chip that is back after a loose contact may still be lit and breathing, and a reset would make it blink.
        if (link == before)
            Ping();
        else
            Start(before);
        state = link == before ? State.Unknown : State.Starting;
    }

    public void Send(ReadOnlySpan<byte> channels)
    {
        lock (chip.BusLock)
        {
            Array.Clear(next);
            channels.CopyTo(next);
            ClearIgnoredChannels(next);
            if (state == State.Lit)
                SendChanges();
            else
                SetUpAndShow(next, isStarting: state != State.Unknown);
        }
    }

    public void SendDark()
    {
        lock (chip.BusLock)
        {
            if (state != State.Dark)
                Darken();
        }
    }

    public void Latch()
    {
        lock (chip.BusLock)
            Apply();
    }

    public void Refresh()
    {
        lock (chip.BusLock)
        {
            if (state == State.Lit || (state == State.Dark && !chip.IsShutdownPinLow))
                Restore(state);
        }
    }

    /// <summary>Throws if the chip does not answer. Afterwards it shows what it did before.</summary>
    public IReadOnlyList<DoctorFinding> Examine(Output output)
    {
        // Should this fail half-way, the next frame sets the chip up.
        (State before, state) = (state, State.Unknown);
        chip.IsShutdownPinLow = false;
        IReadOnlyList<DoctorFinding> findings = TestLeds(output, isLit: before == State.Lit);
        Restore(before);
        return findings;
    }

    public void Dispose()
    {
        lock (chip.BusLock)
            chip.Dispose();
    }

    /// <summary>Resets the chip, unless it can go on from how <paramref name="before"/> left it.</summary>
    protected abstract void Start(I2cLink? before);

    /// <summary>A write that changes nothing to be seen.</summary>
    protected abstract void Ping();

    /// <summary>Writes all that a chip needs after power-on. Unless it <paramref name="isStarting"/>, no pattern restarts.</summary>
    protected abstract void SetUp(ReadOnlySpan<byte> picture, bool isStarting);

    protected abstract void WriteDuties(int firstChannel, ReadOnlySpan<byte> duties);

    protected abstract void ShutDown();

    /// <summary>Shows what has been written, on a chip that waits to be told.</summary>
    protected virtual void Apply()
    {
    }

    /// <summary>Zeroes the channels on which a duty has no effect, so that they never count as changed.</summary>
    protected virtual void ClearIgnoredChannels(Span<byte> picture)
    {
    }

    protected virtual IReadOnlyList<DoctorFinding> TestLeds(Output output, bool isLit) => [];

    private static int Sum(ReadOnlySpan<byte> duties)
    {
        int sum = 0;
        foreach (byte duty in duties)
            sum += duty;
        return sum;
    }

    private void SetUpAndShow(ReadOnlySpan<byte> picture, bool isStarting)
    {
        chip.IsShutdownPinLow = false;
        SetUp(picture, isStarting);
        picture.CopyTo(shown);
        state = State.Lit;
    }

    private void Restore(State wanted)
    {
        if (wanted == State.Lit)
            SetUpAndShow(shown, isStarting: false);
        else
            Darken();
        Apply();
    }

    private void Darken()
    {
        try
        {
            ShutDownBlank();
            state = State.Dark;
        }
        finally
        {
            // The pin darkens even a chip that the bus no longer reaches.
            chip.IsShutdownPinLow = true;
        }
    }

    private void ShutDownBlank()
    {
        if (state == State.Lit)
        {
            Array.Clear(next);
            SendChanges();
            Apply();
        }
        ShutDown();
    }

    // Writes that dim go first: on a chip without a latch, the picture between two writes then draws no more than the old or the new.
    private void SendChanges()
    {
        SendBursts(onlyDimming: true);
        SendBursts(onlyDimming: false);
    }

    private void SendBursts(bool onlyDimming)
    {
        for (int at = 0; BurstPlanner.Next(shown, next, at) is var (start, end); at = end)
        {
            Span<byte> before = shown.AsSpan(start..end), after = next.AsSpan(start..end);
            if (onlyDimming && Sum(after) > Sum(before))
                continue;
            WriteDuties(start, after);
            after.CopyTo(before);
        }
    }
}
