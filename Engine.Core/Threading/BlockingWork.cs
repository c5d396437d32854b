namespace Cascade.Core.Threading;

/// <summary>Work that may wait for a disk or the network for minutes, and so must not take a thread of the pool.</summary>
internal static class BlockingWork
{
    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
