using Cascade.Core.Threading;

namespace Cascade.Outputs.Devices;

/// <summary>
/// Sends a device's frame again, on a thread of its own, whenever its line has been idle for a time. Every member is called with the
/// device's gate held, and so is <c>send</c>.
/// </summary>
internal sealed class FrameRepeater
{
    private readonly object gate;
    private readonly TimeSpan idleTime;
    private TimeSpan? due;
    private bool isStopped;

    public FrameRepeater(object gate, TimeSpan idleTime, Action send)
    {
        this.gate = gate;
        this.idleTime = idleTime;
        new Thread(() => Run(send)) { IsBackground = true, Name = "frame repeater" }.Start();
    }

    /// <summary>The line has just fallen idle.</summary>
    public void Schedule()
    {
        due = MonotonicClock.Now + idleTime;
        Monitor.Pulse(gate);
    }

    public void Cancel() => due = null;

    public void Stop()
    {
        isStopped = true;
        Monitor.Pulse(gate);
    }

    private void Run(Action send)
    {
        lock (gate)
        {
            while (!isStopped)
            {
                TimeSpan? left = due - MonotonicClock.Now;
                if (left <= TimeSpan.Zero)
                    Repeat(send);
                else
                    Monitor.Wait(gate, left is { } time ? (int)Math.Ceiling(time.TotalMilliseconds) : Timeout.Infinite);
            }
        }
    }

    private void Repeat(Action send)
    {
        try
        {
            send();
        }
        catch (Exception)
        {
            // Nobody is there to be told. The next repeat tries again, and if the error lasts, the program's next write throws it.
        }
        due = MonotonicClock.Now + idleTime;
    }
}
