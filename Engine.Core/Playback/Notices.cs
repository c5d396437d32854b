namespace Cascade.Core.Playback;

/// <summary>What is wrong at present besides the outputs: a faulty edit, a sensor, a layer, the clock. Changes go to the log.</summary>
internal sealed class Notices(Action<string> log)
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
    public void Report(string subject, string? problem)
    {
        lock (subjects)
        {
            if (!subjects.TryGetValue(subject, out var known) && problem is null)
                return;
            RateLimitedLog states = known.Log ?? new RateLimitedLog(subject, log);
            subjects[subject] = (states, problem);
            states.Report(problem, MonotonicClock.Now);
        }
    }

    /// <summary>Drops a subject that no longer exists, without a word.</summary>
    public void Forget(string subject)
    {
        lock (subjects)
            subjects.Remove(subject);
    }
}
