using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Tests.Harness;

/// <summary>The buses of a show without their threads: the test says when each goes round, and moves their clock.</summary>
internal sealed class SteppedBuses
{
    private readonly SupplyLedgers ledgers;
    private readonly SupplyDivider[] supplies;

    public SteppedBuses(string yaml, IDriverFactory devices, SteppedBuses? before = null, Func<OutputLink, OutputLink>? relink = null)
    {
        using Show show = Yaml.Load(yaml);
        Clock = before?.Clock ?? new();
        ledgers = new(show.Rig.Supplies, before?.ledgers);
        All =
        [
            .. from output in show.Rig.Outputs
               let linked = output with { Link = relink?.Invoke(output.Link) ?? output.Link }
               group linked by linked.Link.Bus into outputs
               let bus = new BusLoadEstimate(outputs.Key, [.. outputs], show.Rate.PerSecond)
               select new BusSender(bus, ledgers, devices, new(Clock), Log.Context(Clock)),
        ];
        supplies = SupplyDivider.ForEach(show.Rig.Supplies, All.Select(bus => bus.Queue));
    }

    public TestClock Clock { get; }

    public TestLog Log { get; } = new();

    public BusSender[] All { get; }

    public OutputRunner this[string output] => All.SelectMany(bus => bus.Runners).Single(runner => runner.Output.Name == output);

    /// <summary>Gives every bus a frame, which none has sent yet.</summary>
    public void Offer(Frame frame)
    {
        foreach (BusSender bus in All)
            bus.Queue.Prepare(frame);
        foreach (SupplyDivider supply in supplies)
            supply.Divide();
        foreach (BusSender bus in All)
            bus.Queue.Publish();
    }

    public void Show(Frame frame)
    {
        Offer(frame);
        foreach (BusSender bus in All)
            bus.Serve(CancellationToken.None);
    }

    /// <summary>Lets time pass without a new frame, with a round whenever one is due.</summary>
    public void Wait(double seconds)
    {
        TimeSpan end = Clock.Now + TimeSpan.FromSeconds(seconds);
        while (All.Min(bus => bus.Serve(CancellationToken.None)) is var due && due <= end)
            Clock.Advance(due > Clock.Now ? due - Clock.Now : default);
        Clock.Advance(end > Clock.Now ? end - Clock.Now : default);
    }

    public void TakeOver(SteppedBuses before)
    {
        foreach (var (bus, old) in All.Zip(before.All))
            bus.TakeOver(old);
    }

    public void Close() => Array.ForEach(All, bus => bus.Close());
}
