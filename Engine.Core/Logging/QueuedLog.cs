using Microsoft.Extensions.Logging;

namespace Cascade.Core.Logging;

/// <summary>
/// A log that cannot stop the lights. Any thread may log, and never waits: messages go through a bounded queue to one thread, which
/// alone calls <c>write</c>. While that blocks the oldest messages are dropped, and a line later says how many were lost.
/// </summary>
internal sealed class QueuedLog : ILogger, IDisposable
{
    public const int Capacity = 1000;

    private static readonly TimeSpan FlushTimeout = TimeSpan.FromMilliseconds(500);

    private readonly Queue<string> messages = [];
    private readonly Action<string> write;
    private readonly bool verbose;
    private readonly Thread thread;
    private long lost;
    private bool isDisposed;

    /// <summary><paramref name="verbose"/> adds debug messages and stack traces.</summary>
    public QueuedLog(Action<string> write, bool verbose = false)
    {
        this.write = write;
        this.verbose = verbose;
        thread = new Thread(WriteAll) { IsBackground = true, Name = "log" };
        thread.Start();
    }

    public bool IsEnabled(LogLevel logLevel) => logLevel >= (verbose ? LogLevel.Debug : LogLevel.Information);

    public IDisposable? BeginScope<TState>(TState state) where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
            return;
        string message = formatter(state, exception) + (verbose && exception is not null ? $"\n{exception}" : "");
        lock (messages)
        {
            if (messages.Count == Capacity)
            {
                messages.Dequeue();
                lost++;
            }
            messages.Enqueue(message);
            Monitor.Pulse(messages);
        }
    }

    /// <summary>Writes what is queued, but does not wait long for a destination that is blocked.</summary>
    public void Dispose()
    {
        lock (messages)
        {
            isDisposed = true;
            Monitor.Pulse(messages);
        }
        // A callback may dispose the show that it is told about.
        if (Thread.CurrentThread != thread)
            thread.Join(FlushTimeout);
    }

    private void WriteAll()
    {
        long unreported = 0;
        while (Take() is var (message, dropped))
        {
            unreported += dropped;
            if (unreported > 0 && TryWrite($"log: {unreported} earlier {(unreported == 1 ? "message" : "messages")} could not be written"))
                unreported = 0;
            if (!TryWrite(message))
                unreported++;
        }
    }

    // Waits for a message, and tells how many were dropped before it. Null at the end.
    private (string Message, long Dropped)? Take()
    {
        lock (messages)
        {
            while (messages.Count == 0 && !isDisposed)
                Monitor.Wait(messages);
            return messages.TryDequeue(out string? message) ? (message, Interlocked.Exchange(ref lost, 0)) : null;
        }
    }

    private bool TryWrite(string message)
    {
        try
        {
            write(message);
            return true;
        }
        catch (Exception)
        {
            // A full disk or a program's callback: there is nowhere else to report it.
            return false;
        }
    }
}
