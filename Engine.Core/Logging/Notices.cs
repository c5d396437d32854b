using Cascade.Core.Threading;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Logging;

/// <summary>What is wrong at present besides the outputs: an edit, a sensor, a layer, the clock. Changes go to the log.</summary>
internal sealed class Notices(ILogger log, TimeProvider clock)
{
    private readonly Dictionary<string, (RateLimitedLog Log, string? Problem)> subjects = [];

    public IReadOnlyList<(string Subject, string Problem)> Current
    {
        get
        {
            lock (subjects)
                return [.. subjects.Where(each => each.Value.Problem is not null).Select(each => (each.Key, each.Value.Problem!))];
        }
    }

    /// <summary>Any thread may call it, as often as it likes. <paramref name="problem"/> is null while all is well.</summary>
    public void Report(string subject, string? problem, Exception? cause = null)
    {
        lock (subjects)
        {
            if (!subjects.TryGetValue(subject, out var known) && problem is null)
                return;
            RateLimitedLog subjectLog = known.Log ?? new RateLimitedLog(subject, log);
            subjects[subject] = (subjectLog, problem);
            subjectLog.Report(problem, clock.Now, cause);
        }
    }

    /// <summary>Drops a subject that no longer exists, without a word.</summary>
    public void Forget(string subject)
    {
        lock (subjects)
            subjects.Remove(subject);
    }
}
