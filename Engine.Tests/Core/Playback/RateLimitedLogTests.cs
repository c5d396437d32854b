using Cascade.Core.Logging;

namespace Cascade.Tests.Core.Playback;

public class RateLimitedLogTests
{
    private readonly TestLog written = new();

    [Fact]
    public void Only_changes_are_logged()
    {
        var log = new RateLimitedLog("wall", written);
        foreach (var (second, problem) in new[] { null, "gone", "gone", "forbidden", null, null }.Index())
            log.Report(problem, TimeSpan.FromSeconds(second));
        Assert.Equal(["wall: gone", "wall: forbidden", "wall: working again"], written.Lines);
    }

    [Fact]
    public void A_day_of_a_loose_wire_takes_few_lines_and_ends_with_the_truth()
    {
        var log = new RateLimitedLog("wall", written);
        for (int second = 0; second < 86_400 + 600; second++)
            log.Report(second % 2 == 1 || second >= 86_400 ? "gone" : null, TimeSpan.FromSeconds(second));
        Assert.InRange(written.Lines.Length, 6, 6 + (24 * 6) + 1);
        Assert.Equal("wall: gone", written.Lines[^1]);
    }
}
