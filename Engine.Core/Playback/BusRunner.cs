using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback;

/// <summary>The thread that serves the outputs of one bus, at that bus's own pace.</summary>
internal sealed class BusRunner : IDisposable
{
    private readonly OutputRunner[] runners;
    private readonly FrameQueue frames;
    private readonly TimeProvider clock;
    private readonly Thread thread;
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly TaskCompletionSource firstRound = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private BusRunner? predecessor;
    private volatile bool stopping, handingOver;

    /// <summary>A <paramref name="predecessor"/> goes on sending until this bus has its first frame, and then hands over.</summary>
    public BusRunner(
        IReadOnlyList<Output> outputs, double fps, IDriverFactory devices, PlaybackContext context, BusRunner? predecessor = null)
    {
        clock = context.Clock;
        LastRound = clock.Now;
        Name = outputs[0].Link.Bus;
        int pixels = 0;
        runners = [.. outputs.Select(output => new OutputRunner(output, (pixels += output.Pixels) - output.Pixels, fps, devices, context))];
        frames = new FrameQueue(pixels);
        this.predecessor = predecessor;
        thread = GuardedThread.Start(Name, context.Notices, Run);
    }

    public string Name { get; }

    public IReadOnlyList<OutputRunner> Runners => runners;

    /// <summary>Completes when each output has been tried once.</summary>
    public Task Tried => firstRound.Task;

    /// <summary>When the thread last finished a round, in monotonic time.</summary>
    public TimeSpan LastRound { get; private set; }

    /// <summary>Copies this bus's pixels out of a whole frame. It never waits.</summary>
    public void Offer(Frame whole)
    {
        Frame own = frames.Rent();
        (own.Brightness, own.IsDark) = (whole.Brightness, whole.IsDark);
        int at = 0;
        foreach (OutputRunner runner in runners)
        {
            whole.CopyTo(runner.Output.FrameStart, own, at, runner.Output.Pixels);
            at += runner.Output.Pixels;
        }
        frames.Publish(own);
        wake.Set();
    }

    /// <summary>Has the outputs darkened and closed, without waiting for it.</summary>
    public void Stop()
    {
        stopping = true;
        wake.Set();
    }

    public void Dispose()
    {
        Stop();
        // A transfer that hangs in the kernel must not keep the program from ending.
        if (thread.Join(TimeSpan.FromSeconds(5)))
            wake.Dispose();
    }

    private void Run()
    {
        Array.ForEach(runners, runner => runner.WarmUp());
        if (predecessor is not null)
        {
            wake.Wait();
            TakeOver(predecessor);
            predecessor = null;
        }

        Frame? frame = null;
        for (wake.Reset(); !stopping; wake.Reset())
        {
            bool isNew = frames.TryTake(ref frame);
            foreach (OutputRunner runner in runners)
                runner.Serve(frame, isNew);
            TimeSpan due = TimeSpan.MaxValue;
            foreach (OutputRunner runner in runners)
            {
                runner.Latch();
                due = runner.Due < due ? runner.Due : due;
            }
            LastRound = clock.Now;
            firstRound.TrySetResult();
            clock.WaitUntil(due, wake);
        }

        if (!handingOver)
            Array.ForEach(runners, runner => runner.Close());
    }

    private void TakeOver(BusRunner before)
    {
        before.handingOver = true;
        before.Stop();
        before.thread.Join();
        before.wake.Dispose();
        foreach (OutputRunner old in before.runners)
        {
            if (!runners.Any(runner => runner.TryAdopt(old)))
                old.Close();
        }
    }
}
