namespace Cascade.Core.Compositing;

/// <summary>
/// Threads that share numbered jobs with their caller. <c>Parallel.For</c> would allocate for each frame, and spin between frames.
/// </summary>
internal sealed class Crew : IDisposable
{
    private readonly Action<Easel, int> work;
    private readonly Easel callersEasel = new();
    private readonly (Thread Thread, ManualResetEventSlim Go)[] helpers;
    private readonly ManualResetEventSlim done = new(false, spinCount: 0);
    private int jobs, taken, busyHelpers;
    private volatile bool dismissed;

    /// <summary><paramref name="work"/> must not throw.</summary>
    public Crew(int threads, Action<Easel, int> work)
    {
        this.work = work;
        helpers = [.. Enumerable.Range(1, threads - 1).Select(Hire)];
    }

    public void Run(int count)
    {
        (jobs, taken, busyHelpers) = (count, 0, helpers.Length);
        done.Reset();
        foreach (var helper in helpers)
            helper.Go.Set();
        TakeJobs(callersEasel);
        if (helpers.Length > 0)
            done.Wait();
    }

    public void Dispose()
    {
        dismissed = true;
        foreach (var (thread, go) in helpers)
        {
            go.Set();
            thread.Join();
            go.Dispose();
        }
        done.Dispose();
    }

    private (Thread, ManualResetEventSlim) Hire(int number)
    {
        var go = new ManualResetEventSlim(false, spinCount: 0);
        var thread = new Thread(() => Help(go)) { IsBackground = true, Name = $"render {number}" };
        thread.Start();
        return (thread, go);
    }

    private void Help(ManualResetEventSlim go)
    {
        var easel = new Easel();
        for (go.Wait(); !dismissed; go.Wait())
        {
            go.Reset();
            TakeJobs(easel);
            if (Interlocked.Decrement(ref busyHelpers) == 0)
                done.Set();
        }
    }

    private void TakeJobs(Easel easel)
    {
        for (int job; (job = Interlocked.Increment(ref taken) - 1) < jobs;)
            work(easel, job);
    }
}
