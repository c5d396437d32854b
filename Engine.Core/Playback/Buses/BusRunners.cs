using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// The buses of a playing show, each with its thread. Nothing here waits for one that is stuck. Disposing it leaves every LED dark.
/// </summary>
internal sealed class BusRunners(IDriverFactory devices, PlaybackContext context) : IDisposable
{
    private static readonly TimeSpan LongestConnecting = TimeSpan.FromSeconds(10), Poll = TimeSpan.FromMilliseconds(2);

    // How long the first frame waits for the other buses once one works, so that healthy ones begin together.
    private static readonly TimeSpan LongestHeadStart = TimeSpan.FromMilliseconds(250);

    private volatile BusRunner[] buses = [];
    private volatile SupplyDivider[] supplies = [];
    private SupplyLedgers ledgers = new([]);

    public IReadOnlyList<BusRunner> All => buses;

    public IReadOnlyList<SupplyDivider> Supplies => supplies;

    private bool HasAnyStarted => buses.Any(bus => bus.Runners.Any(runner => runner.Connection.HasStarted));

    /// <summary>Waits until each output has been tried once, or a little after the first works.</summary>
    public void WaitUntilTried()
    {
        WaitUntil(() => buses.All(bus => bus.HasTried) || HasAnyStarted, LongestConnecting);
        WaitUntil(() => buses.All(bus => bus.HasTried || bus.Activity.IsStuck), LongestHeadStart);
    }

    /// <summary>A network output finds out in the background whether there is a way to its host.</summary>
    /// <exception cref="OutputException">No output could be opened; the log says why.</exception>
    public void WaitUntilAnyStarts()
    {
        if (WaitUntil(() => HasAnyStarted || buses.All(HasFailed), LongestConnecting) && !HasAnyStarted)
            throw new OutputException("no output could be started");

        static bool HasFailed(BusRunner bus) => bus.Runners.All(runner => runner.Connection.Problem is not null);
    }

    /// <summary>
    /// Starts to open a show's outputs in the background; once frames are drawn, on the render thread. Unchanged outputs stay open. The
    /// caller disposes the buses that are no longer used.
    /// </summary>
    public BusRunner[] Open(Show show)
    {
        var before = buses.ToDictionary(bus => bus.Name);
        ledgers = new(show.Rig.Supplies, ledgers);
        buses =
        [
            .. from bus in BusLoadEstimate.Of(show)
               select new BusRunner(bus, ledgers, devices, context, before.GetValueOrDefault(bus.Bus)),
        ];
        supplies = SupplyDivider.ForEach(show.Rig.Supplies, buses.Select(bus => bus.Queue));
        return [.. before.Values.ExceptBy(buses.Select(bus => bus.Name), bus => bus.Name)];
    }

    /// <summary>On the render thread. It never waits.</summary>
    public void Offer(Frame frame)
    {
        foreach (BusRunner bus in buses)
            bus.Queue.Prepare(frame);
        foreach (SupplyDivider supply in supplies)
            supply.Divide();
        foreach (BusRunner bus in buses)
            bus.Publish();
    }

    public void Dispose()
    {
        Array.ForEach(buses, bus => bus.Stop());
        Array.ForEach(buses, bus => bus.Dispose());
    }

    // In real time, whatever the show's clock: it is threads and devices that are waited for.
    private static bool WaitUntil(Func<bool> condition, TimeSpan longest)
    {
        for (TimeSpan end = TimeProvider.System.Now + longest; TimeProvider.System.Now < end; Thread.Sleep(Poll))
        {
            if (condition())
                return true;
        }
        return false;
    }
}
