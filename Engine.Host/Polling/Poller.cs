using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Host.Polling;

/// <summary>Looks after one thing beside a running show. While nothing happens it allocates nothing.</summary>
internal interface IPolled
{
    /// <summary>What its thread, and a notice of its failure, are called.</summary>
    string Subject { get; }

    /// <summary>Does what is due at a monotonic time, and tells how long to leave it alone.</summary>
    TimeSpan Poll(TimeSpan now);
}

/// <summary>Gives a service a thread of its own, so that one that waits for a device or throws disturbs nothing else.</summary>
internal sealed class Poller : IDisposable
{
    private readonly ManualResetEventSlim stopping = new(false, spinCount: 0);
    private readonly Thread thread;

    /// <summary>Disposes the service, on its own thread, when it ends.</summary>
    public Poller(IPolled service, PlaybackContext context)
    {
        thread = GuardedThread.Start(service.Subject, context.Notices, () =>
        {
            using var owned = service as IDisposable;
            for (TimeSpan pause = TimeSpan.Zero; !stopping.Wait(pause);)
                pause = PollOnce(service, context);
        });
    }

    public void Dispose()
    {
        stopping.Set();
        if (thread.Join(TimeSpan.FromSeconds(2)))
            stopping.Dispose();
    }

    private static TimeSpan PollOnce(IPolled service, PlaybackContext context)
    {
        try
        {
            TimeSpan pause = service.Poll(context.Clock.Now);
            context.Notices.Report(service.Subject, null);
            return pause;
        }
        catch (Exception error)
        {
            context.Notices.Report(service.Subject, error.Message, error);
            return TimeSpan.FromSeconds(1);
        }
    }
}
