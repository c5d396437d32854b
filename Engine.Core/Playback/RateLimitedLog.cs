namespace Cascade.Core.Playback;

/// <summary>
/// Logs when something fails, fails differently or recovers. A loose wire may do so every second for years, so after a few lines
/// there is at most one every ten minutes, which tells the state at that time.
/// </summary>
internal sealed class RateLimitedLog(string subject, Action<string> log)
{
    private const int Burst = 6;
    private static readonly TimeSpan Spacing = TimeSpan.FromMinutes(10);

    private string? told;
    private TimeSpan paidUntil;

    /// <summary>Call it as often as the state is known. <paramref name="problem"/> is null while all is well.</summary>
    public void Report(string? problem, TimeSpan now)
    {
        if (problem == told || paidUntil - now > Spacing * (Burst - 1))
            return;
        paidUntil = (paidUntil > now ? paidUntil : now) + Spacing;
        told = problem;
        log($"{subject}: {problem ?? "working again"}");
    }
}
