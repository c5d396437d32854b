using Cascade.Host.Unattended;
using Cascade.Tests.Core.Scheduling;
using Microsoft.Extensions.Hosting.Systemd;

namespace Cascade.Tests.Host.Unattended;

public sealed class SystemdWatchdogTests : ISystemdNotifier, IDisposable
{
    private readonly Installation site = Installation.OnTestClock(Yaml.Strip(1), Yaml.Solid("red"));
    private readonly List<string> heard = [];
    private readonly SystemdWatchdog watchdog;

    public SystemdWatchdogTests() => watchdog = new(site.Player, this, "1000000");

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
        DrawAfter(seconds: 1);
        Eventually.True(() => site.Player.Buses[0].Runners[0].Problem is not null);
        DrawAfter(seconds: 60);
        Assert.True(IsFed());
    }

    [Fact]
    public void A_hung_renderer_starves_it()
    {
        TimeSpan hangsAt = site.Now + TimeSpan.FromSeconds(1);
        bool hangs = true;
        site.Player.FrameDrawn += (_, _) => Eventually.True(() => site.Player.LastFrame < hangsAt || !Volatile.Read(ref hangs));
        site.Start();
        Eventually.True(IsFed);

        DrawAfter(seconds: 1);
        site.Wait(TimeSpan.FromSeconds(3));
        Assert.False(IsFed());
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

    private void DrawAfter(int seconds)
    {
        site.Wait(TimeSpan.FromSeconds(seconds));
        Eventually.True(() => site.Player.LastFrame == site.Now);
    }

    private bool IsFed()
    {
        int before = heard.Count;
        watchdog.Poll(site.Now);
        return heard.Skip(before).Contains("WATCHDOG=1");
    }
}
