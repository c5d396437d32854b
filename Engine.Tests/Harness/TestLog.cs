using System.Collections.Concurrent;
using Cascade.Core.Playback.Services;
using Microsoft.Extensions.Logging;

namespace Cascade.Tests.Harness;

/// <summary>Keeps what is logged, at once and on the caller's thread. Debug messages are left out.</summary>
internal sealed class TestLog : ILogger
{
    private readonly ConcurrentQueue<string> lines = [];

    public string[] Lines => [.. lines];

    /// <summary>A context that logs here; by default on the real clock.</summary>
    public PlaybackContext Context(TimeProvider? clock = null, bool simulated = false) =>
        new(this, clock ?? TimeProvider.System, simulated);

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public IDisposable? BeginScope<TState>(TState state) where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
            lines.Enqueue(formatter(state, exception));
    }
}
