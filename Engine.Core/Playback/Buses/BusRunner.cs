using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// The thread that serves the outputs of one bus, at that bus's own pace. The render thread gives it frames through <see cref="Queue"/>
/// and <see cref="Publish"/>.
/// </summary>
internal sealed class BusRunner : IDisposable
{
    private static readonly TimeSpan LongestEnding = TimeSpan.FromSeconds(5), EndingPoll = TimeSpan.FromMilliseconds(100);

    private readonly BusSender outputs;
    private readonly TimeProvider clock;
    private readonly Thread thread;
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly CancellationTokenSource stop = new();
    private BusRunner? predecessor;
    private volatile bool handingOver, hasTried;

    /// <summary>A <paramref name="predecessor"/> goes on sending until this bus has its first frame, and then hands over.</summary>
    public BusRunner(BusLoadEstimate bus, SupplyLedgers ledgers, IDriverFactory devices, PlaybackContext context, BusRunner? predecessor)
    {
        Name = bus.Bus;
        clock = context.Clock;
        Activity = predecessor?.Activity ?? new(clock);
        Activity.WireTime = bus.WireTime;
        outputs = new(bus, ledgers, devices, Activity, context);
        this.predecessor = predecessor;
        thread = GuardedThread.Start(Name, context.Notices, Run);
    }

    public string Name { get; }

    public IReadOnlyList<OutputRunner> Runners => outputs.Runners;

    public BusQueue Queue => outputs.Queue;

    public BusActivity Activity { get; }

    /// <summary>Whether each output has been tried once.</summary>
    public bool HasTried => hasTried;

    /// <summary>Passes on the frame that the queue has prepared. It never waits.</summary>
    public void Publish()
    {
        Queue.Publish();
        wake.Set();
    }

    /// <summary>Has the outputs darkened and closed, without waiting for it.</summary>
    public void Stop()
    {
        stop.Cancel();
        wake.Set();
    }

    /// <summary>Waits for the outputs to go dark, unless the bus is stuck. Its thread then goes on trying by itself.</summary>
    public void Dispose()
    {
        Stop();
        for (TimeSpan waited = default; waited < LongestEnding; waited += EndingPoll)
        {
            if (thread.Join(EndingPoll) || Activity.IsStuck)
                return;
        }
    }

    private void Run()
    {
        outputs.WarmUp();
        if (predecessor is not null)
        {
            wake.Wait();
            TakeOver(predecessor);
            predecessor = null;
        }

        try
        {
            for (wake.Reset(); !stop.IsCancellationRequested; wake.Reset())
            {
                TimeSpan due = outputs.Serve(stop.Token);
                hasTried = true;
                clock.WaitUntil(due, wake);
            }
        }
        catch
        {
            outputs.Close();
            Activity.NoteThreadDied();
            throw;
        }
        if (!handingOver)
            outputs.Close();
    }

    // On this bus's thread, so a stuck bus holds up only itself. Once the old thread has ended, its drivers are this one's to use.
    private void TakeOver(BusRunner before)
    {
        before.handingOver = true;
        before.Stop();
        before.thread.Join();
        outputs.TakeOver(before.outputs);
    }
}
