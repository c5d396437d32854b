using System.Collections.Concurrent;
using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback;

/// <summary>The render thread: it draws each frame when that is due, and runs other threads' work between two frames.</summary>
/// <param name="clock">What it waits on.</param>
/// <param name="drawFrame">Draws the frame for a monotonic time, and tells when the next is due.</param>
internal sealed class RenderLoop(TimeProvider clock, Func<TimeSpan, TimeSpan> drawFrame) : IDisposable
{
    // However low the frame rate, the lights answer a button, the console or the clock within this time.
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(500);

    // A program's own effect may hang, and the lights must still be left dark.
    private static readonly TimeSpan LongestLastFrame = TimeSpan.FromSeconds(3);

    private readonly ConcurrentQueue<Task> pendingWork = [];
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Thread? thread;
    private volatile bool stopping;

    /// <summary>Completes after the last frame, or fails with what ended the thread.</summary>
    public Task Stopped => stopped.Task;

    /// <summary>Once disposed: whether the thread is still inside a frame.</summary>
    public bool IsHung { get; private set; }

    /// <summary>
    /// Draws until disposed, or for a time. <paramref name="begin"/> runs first on the new thread, and tells the time of the first frame.
    /// </summary>
    public void Start(Func<TimeSpan> begin, TimeSpan? length) =>
        thread = GuardedThread.Start("render", () => Run(begin(), length), error => stopped.TrySetException(error));

    /// <summary>Runs something on the render thread, and waits for it. After the last frame it is not run.</summary>
    public void BetweenFrames(Action action)
    {
        var work = new Task(action, TaskCreationOptions.RunContinuationsAsynchronously);
        pendingWork.Enqueue(work);
        wake.Set();
        if (Task.WaitAny(work, Stopped) == 0)
            work.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        stopping = true;
        wake.Set();
        IsHung = thread?.Join(LongestLastFrame) == false;
        stopped.TrySetResult();
    }

    private void Run(TimeSpan first, TimeSpan? length)
    {
        TimeSpan end = first + length ?? TimeSpan.MaxValue;
        for (TimeSpan now = first; !stopping && now < end; now = clock.Now)
        {
            while (pendingWork.TryDequeue(out Task? work))
                work.RunSynchronously();
            long due = Math.Min(drawFrame(now).Ticks, (now + LongestPause).Ticks);
            clock.WaitUntil(new TimeSpan(Math.Min(due, end.Ticks)), wake);
            wake.Reset();
        }
        stopped.TrySetResult();
    }
}
