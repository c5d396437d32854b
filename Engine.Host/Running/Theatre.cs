using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host.Previews;
using Cascade.Outputs;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Simulator;

namespace Cascade.Host.Running;

/// <summary>Puts a show on, with real outputs or with simulated ones and their preview, and takes it all down in reverse.</summary>
internal sealed class Theatre : IDisposable
{
    private readonly Stack<IDisposable> standing = [];
    private readonly TerminalPreview? preview;

    /// <summary>Takes the show over.</summary>
    public Theatre(Show show, string? play, bool simulate, Surroundings surroundings)
    {
        Devices devices = Keep<Devices>(simulate ? new Simulation() : new RealDevices(surroundings.OpenHardware()));
        preview = devices is Simulation simulation ? Keep(new TerminalPreview(simulation, surroundings)) : null;
        Action<string> log = preview is null ? surroundings.Error.WriteLine : preview.Log;
        Performance = new(Keep(new Player(show, devices, log, play)), devices, surroundings, log);
    }

    public Performance Performance { get; }

    /// <summary>Keeps services until the show is over. Each is kept as soon as it exists, in case the next one fails.</summary>
    public void Employ(IEnumerable<IDisposable> services)
    {
        foreach (IDisposable service in services)
            Keep(service);
    }

    public void Open(TimeSpan? length)
    {
        Performance.Player.Start(length);
        preview?.Watch(Performance.Player);
    }

    /// <summary>Returns when the show is over or a signal has come.</summary>
    public void WaitForEnd() => Performance.Player.Finished.WaitAsync(Performance.Surroundings.Stop).GetAwaiter().GetResult();

    public void Dispose()
    {
        while (standing.TryPop(out IDisposable? last))
            last.Dispose();
    }

    private T Keep<T>(T thing) where T : IDisposable
    {
        standing.Push(thing);
        return thing;
    }
}
