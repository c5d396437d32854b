using Cascade.Core.Threading;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Logging;

/// <summary>
/// Logs when something fails, fails differently or recovers. A loose wire may do so every second for years, so after a few lines
/// there is at most one every ten minutes, which tells the state at that time. One thread at a time may use it.
/// </summary>
internal sealed class RateLimitedLog(string subject, ILogger log)
{
    private readonly TokenBucket lines = new(capacity: 6, refill: TimeSpan.FromMinutes(10));

    private string? logged;

    /// <summary>Call it as often as the state is known. <paramref name="problem"/> is null while all is well.</summary>
    public void Report(string? problem, TimeSpan now, Exception? cause = null)
    {
        if (problem == logged || !lines.TryTake(now))
            return;
        logged = problem;
        if (problem is null)
            log.Info($"{subject}: working again");
        else
            log.Warn($"{subject}: {problem}", cause);
    }
}
