using Cascade.Core.Logging;
using Cascade.Core.Playback.Services;
using Cascade.Tests.Host.Unattended;

namespace Cascade.Tests.Core.Playback;

public sealed class PlayerTests
{
    [Fact]
    public void Frames_follow_the_clock_that_it_is_given_and_a_stall_skips_them()
    {
        using Installation site = Installation.OnTestClock("fps: 10", Yaml.Strip(1), Yaml.Solid("red")).Start();
        TimeSpan first = site.Now;
        foreach (int milliseconds in (int[])[100, 100, 1000])
        {
            site.Wait(TimeSpan.FromMilliseconds(milliseconds));
            Eventually.True(() => site.Player.LastFrame == site.Now);
        }
        Eventually.True(() => site.Player.FramesDrawn >= 4);
        Assert.Equal((4, 1.2), (site.Player.FramesDrawn, (site.Player.LastFrame - first).TotalSeconds));
    }

    [Fact]
    public void After_its_playlist_has_ended_it_is_dark_and_finished_and_still_obeys()
    {
        using Installation site = Installation.OnTestClock(
            Yaml.Strip(1), Yaml.Solid("red"), "playlists: {once: {loop: false, cues: [{scene: main, for: 1s}]}}").Start();
        site.Wait(TimeSpan.FromSeconds(1));
        Eventually.True(() => site.Player.Finished.IsCompletedSuccessfully);
        Assert.Equal(0, site.Colour);
        site.Player.TopLevel.Play("main");
        site.Wait(TimeSpan.FromSeconds(1));
        Eventually.True(() => site.Colour == 0xFF0000);
    }

    [Fact]
    public void A_thread_that_throws_leaves_a_notice()
    {
        Notices notices = new TestLog().Context().Notices;
        GuardedThread.Start("reader", notices, () => throw new InvalidOperationException("odd")).Join();
        var (subject, problem) = Assert.Single(notices.Current);
        Assert.Equal("reader", subject);
        Assert.EndsWith("odd", problem);
    }
}
