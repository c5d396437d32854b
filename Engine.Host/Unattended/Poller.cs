using Cascade.Core.Playback;

namespace Cascade.Host.Unattended;

/// <summary>Looks after one thing beside a running show. While nothing happens it allocates nothing.</summary>
internal interface IPolled
{
    /// <summary>What its thread, and a notice of its failure, are called.</summary>
    string Subject { get; }

    /// <summary>Does what is due at a <see cref="MonotonicClock"/> time, and tells how long to leave it alone.</summary>
    TimeSpan Poll(TimeSpan now);
}

/// <summary>Gives an attendant a thread of its own, so that one that waits for a device or throws disturbs nothing else.</summary>
internal sealed class Poller : IDisposable
{
    private readonly ManualResetEventSlim closing = new(false, spinCount: 0);
    private readonly Thread thread;

    /// <summary>Disposes the attendant, on its own thread, when it ends.</summary>
    public Poller(IPolled attendant, Notices notices)
    {
        thread = new Thread(() =>
        {
            using var owned = attendant as IDisposable;
            for (TimeSpan pause = TimeSpan.Zero; !closing.Wait(pause);)
                pause = Round(attendant, notices);
        })
        { IsBackground = true, Name = attendant.Subject };
        thread.Start();
    }

    public void Dispose()
    {
        closing.Set();
        if (thread.Join(TimeSpan.FromSeconds(2)))
            closing.Dispose();
    }

    private static TimeSpan Round(IPolled attendant, Notices notices)
    {
        try
        {
            TimeSpan pause = attendant.Poll(MonotonicClock.Now);
            notices.Report(attendant.Subject, null);
            return pause;
        }
        catch (Exception error)
        {
            notices.Report(attendant.Subject, error.Message);
            return TimeSpan.FromSeconds(1);
        }
    }
}
