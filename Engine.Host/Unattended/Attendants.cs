using Cascade.Core.Shows;
using Cascade.Host.Running;
using Cascade.Outputs.Hardware;
using Microsoft.Extensions.Hosting.Systemd;

namespace Cascade.Host.Unattended;

/// <summary>What looks after a running show while nobody is there.</summary>
internal static class Attendants
{
    public static IReadOnlyList<PartReader> Parts { get; } = [Trigger.ReadAll, (show, _) => Sensor.ReadAll(show)];

    /// <summary>Called once the outputs are open.</summary>
    public static IEnumerable<IDisposable> Start(Performance performance) =>
        For(performance).Select(attendant => new Patrol(attendant, performance.Player.Notices));

    private static IEnumerable<IAttendant> For(Performance performance)
    {
        var (player, devices, surroundings, log) = performance;
        IHardware? hardware = (devices as RealDevices)?.Hardware;
        var sensors = new SensorWatch(player, hardware);
        yield return sensors;
        yield return new EditWatch(player, BuiltIn.Reader, log);
        yield return new ClockWatch(player, ClockWatch.KernelIsSynchronised);
        if (hardware is not null)
            yield return new TriggerWatch(player, hardware);
        else if (surroundings.ErrorIsTerminal && !Console.IsInputRedirected)
            yield return new Keyboard(player, sensors, Keyboard.ReadTerminal, log);
        if (!string.IsNullOrEmpty(surroundings.Variable("NOTIFY_SOCKET")))
            yield return new Watchdog(player, new SystemdNotifier(), surroundings.Variable("WATCHDOG_USEC"));
    }
}
