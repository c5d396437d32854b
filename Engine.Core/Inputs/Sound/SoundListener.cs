using Cascade.Core.Playback.Services;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs.Sound;

/// <summary>A thread that adds a row to a <see cref="LiveAnalyser"/> every 10 ms, from <see cref="Start"/> until it is disposed.</summary>
internal abstract class SoundListener(LiveAnalyser analyser, PlaybackContext context) : IDisposable
{
    protected const string Subject = "the sound input";

    private static readonly TimeSpan RowLength = TimeSpan.FromSeconds(1.0 / SoundRow.PerSecond), LongestStop = TimeSpan.FromSeconds(1);

    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private Thread? thread;
    private volatile bool stopping;
    private TimeSpan nextRow;

    public LiveAnalyser Analyser => analyser;

    protected PlaybackContext Context => context;

    protected bool IsStopping => stopping;

    public SoundListener Start()
    {
        thread = GuardedThread.Start("sound input", context.Notices, Run);
        return this;
    }

    public void Dispose()
    {
        stopping = true;
        wake.Set();
        thread?.Join(LongestStop);
        context.Notices.Forget(Subject);
    }

    /// <summary>Returns once <see cref="IsStopping"/>.</summary>
    protected abstract void Run();

    /// <summary>Paces rows by the clock, where no card does. After a stall it does not catch up.</summary>
    protected void WaitForNextRow()
    {
        TimeSpan now = context.Clock.Now;
        nextRow = (now - nextRow < 5 * RowLength ? nextRow : now) + RowLength;
        context.Clock.WaitUntil(nextRow, wake);
        wake.Reset();
    }
}
