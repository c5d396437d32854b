using Cascade.Core.Logging;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Playback;

/// <summary>
/// Logs when something fails, fails differently or recovers. A loose wire may do so every second for years, so after a few lines
/// there is at most one every ten minutes, which tells the state at that time. It is a token bucket, kept as the time at which the
/// bucket is full again. One thread at a time may use it.
/// </summary>
internal sealed class RateLimitedLog(string subject, ILogger log)
{
    private const int Burst = 6;
    private static readonly TimeSpan Spacing = TimeSpan.FromMinutes(10);

    private string? logged;
    private TimeSpan fullAt;

    /// <summary>Call it as often as the state is known. <paramref name="problem"/> is null while all is well.</summary>
    public void Report(string? problem, TimeSpan now, Exception? cause = null)
    {
        if (problem == logged || fullAt - now > Spacing * (Burst - 1))
            return;
        fullAt = (fullAt > now ? fullAt : now) + Spacing;
        logged = problem;
        if (problem is null)
            log.Info($"{subject}: working again");
        else
            log.Warn($"{subject}: {problem}", cause);
    }
}
