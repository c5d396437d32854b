using System.Runtime.InteropServices;

namespace Cascade.Host.Commands;

/// <summary>
/// Turns Ctrl-C, SIGTERM and a closed terminal into a request to stop, so that the lights can be left dark. A command that is stuck is
/// ended a little later all the same.
/// </summary>
internal sealed class StopSignals : IDisposable
{
    // Longer than leaving the lights dark can take, and shorter than the service's TimeoutStopSec.
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(15);

    private readonly Timer deadline = new(_ => Environment.Exit((int)ExitStatus.Failed));
    private readonly CancellationTokenSource stop = new();
    private readonly PosixSignalRegistration[] registrations;

    public StopSignals() => registrations = [Catch(PosixSignal.SIGTERM), Catch(PosixSignal.SIGINT), Catch(PosixSignal.SIGHUP)];

    public CancellationToken Token => stop.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        deadline.Dispose();
        stop.Dispose();
    }

    private PosixSignalRegistration Catch(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
    {
        // A second Ctrl-C ends the process at once.
        context.Cancel = !stop.IsCancellationRequested || signal != PosixSignal.SIGINT;
        if (!stop.IsCancellationRequested)
            deadline.Change(LongestStop, Timeout.InfiniteTimeSpan);
        stop.Cancel();
    });
}
