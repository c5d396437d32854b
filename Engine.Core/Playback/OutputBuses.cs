using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>The buses of a playing show, each with its thread. Disposing it leaves every LED dark.</summary>
internal sealed class OutputBuses(IDriverFactory devices, PlaybackContext context) : IDisposable
{
    private static readonly TimeSpan LongestConnecting = TimeSpan.FromSeconds(10);

    private volatile BusRunner[] buses = [];

    public IReadOnlyList<BusRunner> All => buses;

    /// <summary>Starts to open a show's outputs in the background.</summary>
    public void Open(Show show) => buses = BusesFor(show, []);

    public void WaitUntilTried() => Task.WaitAll(buses.Select(bus => bus.Tried));

    /// <summary>A network output finds out in the background whether there is a way to its host.</summary>
    /// <exception cref="OutputException">No output could be opened; the log says why.</exception>
    public void WaitUntilAnyStarts()
    {
        OutputRunner[] runners = [.. buses.SelectMany(bus => bus.Runners)];
        for (TimeSpan end = context.Clock.Now + LongestConnecting; context.Clock.Now < end; Thread.Sleep(10))
        {
            if (runners.Any(runner => runner.HasStarted))
                return;
            if (runners.All(runner => runner.Problem is not null && !runner.HasStarted))
                throw new OutputException("no output could be started");
        }
    }

    /// <summary>On the render thread. Unchanged outputs stay open. The caller disposes the buses that are no longer used.</summary>
    public BusRunner[] Replace(Show edited)
    {
        BusRunner[] before = buses;
        buses = BusesFor(edited, before);
        return [.. before.ExceptBy(buses.Select(bus => bus.Name), bus => bus.Name)];
    }

    /// <summary>On the render thread. It never waits.</summary>
    public void Offer(Frame frame)
    {
        foreach (BusRunner bus in buses)
            bus.Offer(frame);
    }

    public void Dispose()
    {
        Array.ForEach(buses, bus => bus.Stop());
        Array.ForEach(buses, bus => bus.Dispose());
    }

    private BusRunner[] BusesFor(Show show, BusRunner[] before) =>
    [
        .. from output in show.Rig.Outputs
           group output by output.Link.Bus into outputs
           select new BusRunner([.. outputs], show.Rate.PerSecond, devices, context, Array.Find(before, bus => bus.Name == outputs.Key)),
    ];
}
