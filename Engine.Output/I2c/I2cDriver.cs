using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.I2c;

/// <summary>
/// What the I2C chips share: a picture whose changes alone are sent, a set-up that may be repeated, and shutdown. The bus's thread sends
/// while <c>doctor</c> may test from another, so every public member takes the bus's lock.
/// </summary>
internal abstract class I2cDriver(I2cChipConnection chip, int capacity) : IOutputDriver
{
    private readonly byte[] shown = new byte[capacity], next = new byte[capacity];
    private State state;

    private enum State { Unknown, Starting, Dark, Lit }

    public bool IsOpen => chip.IsOpen;

    protected I2cChipConnection Chip => chip;

    /// <summary>Begins anew, or after the driver that had this chip before an edit. Throws if the chip does not answer.</summary>
    public void Start(I2cDriver? previous = null)
    {
        lock (chip.BusLock)
        {
            ResetOrTakeOver(previous);
            state = State.Starting;
        }
    }

    /// <summary>
    /// In place of <see cref="Start"/>, for a chip that is back after a failure: it may still be lit and breathing, and a reset would
    /// make it blink. Throws if it does not answer.
    /// </summary>
    public void Resume()
    {
        lock (chip.BusLock)
        {
            Ping();
            state = State.Unknown;
        }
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

    /// <summary>
    /// The faulty ones among some channels' LEDs, on a chip that can tell. Throws if the chip does not answer. Afterwards it shows what
    /// it did before.
    /// </summary>
    public IReadOnlyList<(int Channel, LedFaultKind Kind)> Test(IReadOnlyList<int> channels)
    {
        lock (chip.BusLock)
        {
            State before = state;
            // Should this fail half-way, the next frame sets the chip up.
            state = State.Unknown;
            chip.IsShutdownPinLow = false;
            var faults = FindFaults(channels, isLit: before == State.Lit);
            Restore(before);
            return faults;
        }
    }

    public void Dispose()
    {
        lock (chip.BusLock)
            chip.Dispose();
    }

    /// <summary>Resets the chip, unless it can go on from how <paramref name="previous"/> left it.</summary>
    protected abstract void ResetOrTakeOver(I2cDriver? previous);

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

    protected virtual IReadOnlyList<(int Channel, LedFaultKind Kind)> FindFaults(IReadOnlyList<int> channels, bool isLit) => [];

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
