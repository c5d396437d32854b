using Cascade.Core.Playback;
using Cascade.Host.Unattended;
using Cascade.Tests.Core.Scheduling;
using Microsoft.Extensions.Hosting.Systemd;

namespace Cascade.Tests.Host.Unattended;

public sealed class WatchdogTests : ISystemdNotifier, IDisposable
{
    private readonly Installation site = new(Yaml.Strip(1), Yaml.Solid("red"));
    private readonly List<string> heard = [];
    private readonly SystemdWatchdog watchdog;

    public WatchdogTests() => watchdog = new(site.Player, this, "1000000");

    bool ISystemdNotifier.IsEnabled => true;

    void ISystemdNotifier.Notify(ServiceState state) => heard.Add(state.ToString());

    public void Dispose() => site.Dispose();

    [Fact]
    public void Systemd_hears_nothing_before_the_first_frame_and_of_readiness_once()
    {
        Assert.False(IsFed());
        Assert.Empty(heard);
        site.Start();
        Eventually.True(IsFed);
        Eventually.True(IsFed);
        Assert.Equal(["READY=1", "WATCHDOG=1", "WATCHDOG=1"], heard);
    }

    [Fact]
    public void A_failed_output_does_not_starve_it()
    {
        site.Start().Pi.Spi().Fails = true;
        Eventually.True(() => site.Player.Buses[0].Runners[0].Problem is not null);
        TimeSpan failed = MonotonicClock.Now;
        Eventually.True(() => MonotonicClock.Now > failed + TimeSpan.FromSeconds(2.1) && IsFed());
    }

    [Fact]
    public void A_hung_renderer_starves_it()
    {
        bool hangs = false;
        site.Player.FrameDrawn += (_, _) => Eventually.True(() => !Volatile.Read(ref hangs));
        site.Start();
        Eventually.True(IsFed);

        Volatile.Write(ref hangs, true);
        Eventually.True(() => !IsFed());
        Volatile.Write(ref hangs, false);
        Eventually.True(IsFed);
    }

    [Theory]
    [InlineData(true, false, 1)]
    [InlineData(true, true, 0)]
    [InlineData(false, false, 0)]
    public void A_clock_that_is_not_synchronised_matters_only_to_a_schedule(bool scheduled, bool synchronised, int notices)
    {
        using var other = new Installation(Plan.Text(Plan.Utc, scheduled ? ["play: red"] : []));
        other.Run(new ClockSyncMonitor(other.Player, () => synchronised), 5);
        Assert.Equal(notices, other.Player.Notices.Current.Count(notice => notice.Problem.Contains("not synchronised")));
    }

    private bool IsFed()
    {
        int before = heard.Count;
        watchdog.Poll(MonotonicClock.Now);
        return heard.Skip(before).Contains("WATCHDOG=1");
    }
}
