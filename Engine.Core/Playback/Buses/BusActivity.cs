using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// Whether a bus is stuck in a call to a driver, as an I2C bus is for a second at each transfer while a line is held low. The bus's thread
/// writes it, and any thread may read it. It passes from one thread to the next at an edit.
/// </summary>
internal sealed class BusActivity(TimeProvider clock)
{
    private const long Idle = long.MaxValue;

    // Just under the second after which Linux gives up an I2C transfer.
    private static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(900);

    private static readonly TimeSpan TimeoutOnceKnown = TimeSpan.FromMilliseconds(100);

    // Longer than all the transfers of one call can take to time out.
    private static readonly TimeSpan HungAfter = TimeSpan.FromSeconds(30);

    private long callBegan = Idle;
    private volatile bool hasTimedOut;

    /// <summary>Of a frame on all its outputs. A slow bus is given longer.</summary>
    public TimeSpan WireTime { get; set; }

    /// <summary>Whether the call that it is in is taking too long, so that nothing should wait for it.</summary>
    public bool IsStuck => TimeInCall > (hasTimedOut ? TimeoutOnceKnown : Timeout + (4 * WireTime));

    /// <summary>Whether that call will never return.</summary>
    public bool IsHung => TimeInCall > HungAfter + WireTime;

    private TimeSpan TimeInCall => Volatile.Read(ref callBegan) is var began && began != Idle ? clock.Now - new TimeSpan(began) : default;

    public void BeginCall() => Volatile.Write(ref callBegan, clock.Now.Ticks);

    /// <summary>After a defect. The bus then counts as hung, until an edit gives it another thread.</summary>
    public void NoteThreadDied() => Volatile.Write(ref callBegan, (clock.Now - HungAfter - WireTime).Ticks);

    public void EndCall(bool hasFailed)
    {
        hasTimedOut = hasFailed && (hasTimedOut || TimeInCall > Timeout);
        Volatile.Write(ref callBegan, Idle);
    }
}
