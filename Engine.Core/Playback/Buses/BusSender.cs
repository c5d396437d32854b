using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>The outputs of one bus, which are served together in rounds. One thread at a time calls its methods.</summary>
internal sealed class BusSender
{
    private readonly OutputRunner[] runners;
    private readonly SupplyReservation[] reservations;
    private readonly bool isParallel;
    private readonly TimeProvider clock;
    private OutputFrame[]? frames;

    public BusSender(BusLoadEstimate bus, SupplyLedgers ledgers, IDriverFactory devices, BusActivity activity, PlaybackContext context)
    {
        clock = context.Clock;
        isParallel = bus.Outputs[0].Link.IsParallel;
        Queue = new(bus.Outputs);
        runners =
        [
            .. from output in bus.Outputs
               let refreshRate = OutputPacer.RefreshRateOf(output.Link, bus.HighestRate, bus.Fps)
               select new OutputRunner(output, refreshRate, devices, activity, context),
        ];
        reservations =
        [
            .. from runner in runners
               let supply = ledgers.SupplyOf(runner.Output)
               where supply is not null
               group runner by (Supply: supply, Alone: isParallel ? null : runner) into together
               select new SupplyReservation(together.Key.Supply, ledgers.LedgerOf(together.Key.Supply), [.. together]),
        ];
    }

    public IReadOnlyList<OutputRunner> Runners => runners;

    public BusQueue Queue { get; }

    /// <inheritdoc cref="ConversionCache.WarmUp"/>
    public void WarmUp() => Array.ForEach(runners, runner => runner.WarmUp(hasSupply: reservations.Length > 0));

    /// <summary>
    /// Does whatever is due, with the newest frame of the queue, and gives the time of the next round. Until there is a frame the outputs
    /// are kept dark.
    /// </summary>
    public TimeSpan Serve(CancellationToken stop)
    {
        bool isNew = Queue.TryTake(ref frames), isAnySending = false;
        TimeSpan began = clock.Now;
        for (int i = 0; i < runners.Length; i++)
        {
            // On a stuck bus, each output may take seconds to open.
            if (stop.IsCancellationRequested)
                return began;
            runners[i].BeginRound(frames?[i], isNew);
            isAnySending |= runners[i].IsSending;
        }
        foreach (OutputRunner runner in runners)
            runner.IsSending |= isParallel && isAnySending && runner.Connection.IsOpen;
        if (isAnySending)
            SendFrames();

        TimeSpan ended = clock.Now, due = TimeSpan.MaxValue;
        foreach (OutputRunner runner in runners)
        {
            runner.EndRound(began, ended);
            due = runner.Due < due ? runner.Due : due;
        }
        return due;
    }

    /// <summary>Goes on from the same bus before an edit, whose rounds have ended. Outputs that it has no more go dark.</summary>
    public void TakeOver(BusSender before)
    {
        Darken([.. before.runners.Where(old => !runners.Any(runner => runner.TryAdopt(old)))]);
        Array.ForEach(reservations, reservation => reservation.Trim());
        Array.ForEach(before.reservations, reservation => reservation.Release());
    }

    /// <summary>Leaves the lights dark, as far as they can still be reached.</summary>
    public void Close()
    {
        Darken(runners);
        Array.ForEach(reservations, reservation => reservation.Release());
    }

    // Every output that is lit or open is sent a dark frame. A failure may have been a single lost transfer, so it earns a second try.
    private static void Darken(IEnumerable<OutputRunner> leaving)
    {
        OutputConnection[] left = [.. leaving.Select(runner => runner.Connection).Where(output => output.IsOpen || output.IsLit)];
        for (int attempt = 0; attempt < 2; attempt++)
        {
            Array.ForEach(left, output => output.Open());
            Array.ForEach(left, output => output.SendDark());
            Array.ForEach(left, output => output.Latch(wasDark: true));
            Array.ForEach(left, output => output.Close());
            left = Array.FindAll(left, output => output.IsLit);
        }
    }

    private void SendFrames()
    {
        Array.ForEach(reservations, static reservation => reservation.Reserve());
        ForEachSending(static runner => runner.Convert());
        Array.ForEach(reservations, static reservation => reservation.Trim());
        ForEachSending(static runner => runner.Send());
        TimeSpan sent = clock.Now;
        int count = ForEachSending(static runner => runner.Latch());
        Array.ForEach(reservations, static reservation => reservation.Trim());

        // On a parallel bus the first latch takes the wire time of them all.
        TimeSpan latching = (clock.Now - sent) / count;
        foreach (OutputRunner runner in runners)
            runner.Statistics.AddBusyTime(runner.IsSending ? latching : default);
    }

    // Gives how many there are.
    private int ForEachSending(Action<OutputRunner> step)
    {
        int count = 0;
        foreach (OutputRunner runner in runners)
        {
            if (!runner.IsSending)
                continue;
            step(runner);
            count++;
        }
        return count;
    }
}
