namespace Cascade.Core.Compositing;

/// <summary>
/// Threads that share numbered jobs with their caller. <c>Parallel.For</c> would allocate for each frame, and spin between frames.
/// </summary>
internal sealed class RenderThreads : IDisposable
{
    private readonly Action<TileBuffers, int> work;
    private readonly TileBuffers callersBuffers = new();
    private readonly (Thread Thread, ManualResetEventSlim Go)[] workers;
    private readonly ManualResetEventSlim done = new(false, spinCount: 0);
    private int jobs, taken, busyWorkers;
    private volatile bool stopping;

    /// <summary><paramref name="work"/> must not throw.</summary>
    public RenderThreads(int threads, Action<TileBuffers, int> work)
    {
        this.work = work;
        workers = [.. Enumerable.Range(1, threads - 1).Select(StartWorker)];
    }

    /// <summary>Wakes the workers, takes jobs beside them, and returns when all are done. One thread calls it at a time.</summary>
    public void Run(int count)
    {
        jobs = count;
        taken = 0;
        busyWorkers = workers.Length;
        done.Reset();
        foreach (var worker in workers)
            worker.Go.Set();
        TakeJobs(callersBuffers);
        if (workers.Length > 0)
            done.Wait();
    }

    public void Dispose()
    {
        stopping = true;
        foreach (var (thread, go) in workers)
        {
            go.Set();
            thread.Join();
            go.Dispose();
        }
        done.Dispose();
    }

    private (Thread, ManualResetEventSlim) StartWorker(int number)
    {
        var go = new ManualResetEventSlim(false, spinCount: 0);
        var thread = new Thread(() => RunWorker(go)) { IsBackground = true, Name = $"render {number}" };
        thread.Start();
        return (thread, go);
    }

    private void RunWorker(ManualResetEventSlim go)
    {
        var buffers = new TileBuffers();
        for (go.Wait(); !stopping; go.Wait())
        {
            go.Reset();
            TakeJobs(buffers);
            if (Interlocked.Decrement(ref busyWorkers) == 0)
                done.Set();
        }
    }

    private void TakeJobs(TileBuffers buffers)
    {
        for (int job; (job = Interlocked.Increment(ref taken) - 1) < jobs;)
            work(buffers, job);
    }
}
