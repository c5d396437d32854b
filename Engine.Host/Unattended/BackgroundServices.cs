using Cascade.Host.Polling;
using Cascade.Host.Reloading;
using Cascade.Host.Running;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Microsoft.Extensions.Hosting.Systemd;

namespace Cascade.Host.Unattended;

/// <summary>What looks after a running show while nobody is there.</summary>
internal static class BackgroundServices
{
    /// <summary>Called once the outputs are open.</summary>
    public static IEnumerable<IDisposable> Start(RunContext run, FirstLoad load) =>
        For(run, load).Select(service => new Poller(service, run.Player.Context));

    private static IEnumerable<IPolled> For(RunContext run, FirstLoad load)
    {
        var (player, devices, environment) = run;
        IHardware? hardware = (devices as HardwareDriverFactory)?.Hardware;
        var sensors = new LightSensorMonitor(player, hardware);
        yield return sensors;
        yield return new ShowReloader(player, load.Reader, load.Failure?.Context);
        yield return new ClockSyncMonitor(player, ClockSyncMonitor.KernelIsSynchronised);
        yield return new SoundTriggerMonitor(player);
        if (hardware is not null)
            yield return new TriggerMonitor(player, hardware);
        else if (environment.ErrorIsTerminal && !Console.IsInputRedirected)
            yield return new SimulationKeyboard(player, sensors, SimulationKeyboard.ReadTerminal);
        if (!string.IsNullOrEmpty(environment.Variable("NOTIFY_SOCKET")))
            yield return new SystemdWatchdog(player, new SystemdNotifier(), environment.Variable("WATCHDOG_USEC"));
    }
}
