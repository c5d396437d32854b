using Cascade.Core.Compositing;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback;

/// <summary>The thread that serves the outputs of one bus, at that bus's own pace.</summary>
internal sealed class Bus : IDisposable
{
    private readonly Port[] ports;
    private readonly FrameQueue frames;
    private readonly Thread thread;
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly TaskCompletionSource firstRound = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Bus? predecessor;
    private volatile bool stopping, handingOver;

    /// <summary>A <paramref name="predecessor"/> goes on sending until this bus has its first frame, and then hands over.</summary>
    public Bus(IReadOnlyList<Output> outputs, double fps, IDevices devices, Action<string> log, Bus? predecessor = null)
    {
        Name = outputs[0].Link.Bus;
        int pixels = 0;
        ports = [.. outputs.Select(output => new Port(output, (pixels += output.Pixels) - output.Pixels, fps, devices, log))];
        frames = new FrameQueue(pixels);
        this.predecessor = predecessor;
        thread = new Thread(Run) { IsBackground = true, Name = Name };
        thread.Start();
    }

    public string Name { get; }

    public IReadOnlyList<Port> Ports => ports;

    /// <summary>Completes when each output has been tried once.</summary>
    public Task Tried => firstRound.Task;

    /// <summary>When the thread last finished a round, on the <see cref="Monotonic"/> clock.</summary>
    public TimeSpan LastRound { get; private set; } = Monotonic.Now;

    /// <summary>Copies this bus's pixels out of a whole frame. It never waits.</summary>
    public void Offer(Frame whole)
    {
        Frame own = frames.Rent();
        (own.Brightness, own.IsDark) = (whole.Brightness, whole.IsDark);
        int at = 0;
        foreach (Port port in ports)
        {
            whole.CopyTo(port.Output.FrameStart, own, at, port.Output.Pixels);
            at += port.Output.Pixels;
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
        Array.ForEach(ports, port => port.Rehearse());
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
            foreach (Port port in ports)
                port.Serve(frame, isNew);
            TimeSpan due = TimeSpan.MaxValue;
            foreach (Port port in ports)
            {
                port.Latch();
                due = port.Due < due ? port.Due : due;
            }
            LastRound = Monotonic.Now;
            firstRound.TrySetResult();
            Monotonic.WaitUntil(due, wake);
        }

        if (!handingOver)
            Array.ForEach(ports, port => port.Close());
    }

    private void TakeOver(Bus before)
    {
        before.handingOver = true;
        before.Stop();
        before.thread.Join();
        before.wake.Dispose();
        foreach (Port old in before.ports)
        {
            if (!ports.Any(port => port.Succeed(old)))
                old.Close();
        }
    }
}
