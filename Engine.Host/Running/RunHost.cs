using System.Runtime.InteropServices;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Protocols;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Cards;
using Cascade.Host.Previews;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;

namespace Cascade.Host.Running;

/// <summary>Owns a run: its real or simulated outputs, log, player and services. It disposes them in reverse order.</summary>
internal sealed class RunHost : IDisposable
{
    private readonly Stack<IDisposable> owned = [];
    private readonly TerminalPreview? preview;

    /// <summary>Takes the show over.</summary>
    public RunHost(Show show, string? play, bool simulate, HostEnvironment environment, bool soundInSimulation = false)
    {
        DriverFactory devices = Keep<DriverFactory>(simulate ? new Simulation() : new HardwareDriverFactory(environment.OpenHardware()));
        preview = devices is Simulation simulation ? Keep(new TerminalPreview(simulation, environment)) : null;
        QueuedLog log = Keep(new QueuedLog(preview is null ? environment.Error.WriteLine : preview.Log, environment.Verbose));
        ISoundCards? cards = simulate && !soundInSimulation ? null : environment.SoundCards;
        Run = new(Keep(new Player(show, devices, log, environment.Clock, play, cards)), devices, environment);
    }

    public RunContext Run { get; }

    /// <summary>Keeps services until the show is over. Each is kept as soon as it exists, in case the next one fails.</summary>
    public void Own(IEnumerable<IDisposable> services)
    {
        foreach (IDisposable service in services)
            Keep(service);
    }

    public void Open(TimeSpan? length)
    {
        if (Run.Devices is HardwareDriverFactory { Hardware: var hardware })
        {
            foreach (string warning in Doctor.WarningsAtStart(Run.Player.Show, hardware))
                Run.Log.Warn(warning);
        }
        Run.Log.Debug($"Cascade {ProductIdentity.VersionText} on {RuntimeInformation.FrameworkDescription}, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}: playing {Run.Player.Show.File}");
        Run.Player.Start(length);
        preview?.Watch(Run.Player);
    }

    /// <summary>Returns when the show is over or a signal has come.</summary>
    public void WaitForEnd() => Run.Player.Finished.WaitAsync(Run.Environment.Stop).GetAwaiter().GetResult();

    public void Dispose()
    {
        while (owned.TryPop(out IDisposable? last))
            last.Dispose();
    }

    private T Keep<T>(T thing) where T : IDisposable
    {
        owned.Push(thing);
        return thing;
    }
}
