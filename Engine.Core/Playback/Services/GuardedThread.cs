using Cascade.Core.Logging;

namespace Cascade.Core.Playback.Services;

/// <summary>Starts background threads. An exception that escaped a plain thread would end the process with the LEDs lit.</summary>
internal static class GuardedThread
{
    /// <summary>An exception ends the thread, and stays in the status as a notice.</summary>
    public static Thread Start(string name, Notices notices, Action body) => Start(name, body, error => notices.Report(name,
        $"stopped by an unexpected error; restart Cascade, and report it with the log of --verbose: {error.Message}", error));

    /// <summary>An exception ends the thread, after <paramref name="onError"/> has been called on it.</summary>
    public static Thread Start(string name, Action body, Action<Exception> onError)
    {
        var thread = new Thread(Run) { IsBackground = true, Name = name };
        thread.Start();
        return thread;

        void Run()
        {
            try
            {
                body();
            }
            catch (Exception error)
            {
                onError(error);
            }
        }
    }
}
