using Cascade.Core.Logging;

namespace Cascade.Tests.Core.Logging;

public sealed class QueuedLogTests
{
    private readonly List<string> written = [];

    [Fact]
    public void While_its_destination_is_blocked_it_keeps_the_newest_messages_and_counts_the_rest()
    {
        using ManualResetEventSlim entered = new(), unblocked = new();
        using var log = new QueuedLog(message =>
        {
            entered.Set();
            unblocked.Wait();
            Note(message);
        });
        log.Info("first");
        entered.Wait(TestContext.Current.CancellationToken);
        for (int number = 1; number <= QueuedLog.Capacity + 5; number++)
            log.Info($"{number}");
        unblocked.Set();
        Assert.Equal(["first", "log: 5 earlier messages could not be written", "6"], Written(QueuedLog.Capacity + 2)[..3]);
    }

    [Fact]
    public void A_destination_that_throws_loses_only_that_message()
    {
        using var log = new QueuedLog(message => Note(message == "bad" ? throw new InvalidOperationException() : message));
        log.Info("bad");
        log.Info("{good}");
        Assert.Equal(["log: 1 earlier message could not be written", "{good}"], Written(2));
    }

    [Theory]
    [InlineData(false, new[] { "failed", "end" })]
    [InlineData(true, new[] { "detail", "failed\nSystem.IO.IOException: why", "end" })]
    public void Only_a_verbose_log_has_details_and_causes(bool verbose, string[] expected)
    {
        using var log = new QueuedLog(Note, verbose);
        log.Debug("detail");
        log.Warn("failed", new IOException("why"));
        log.Info("end");
        Assert.Equal(expected, Written(expected.Length));
    }

    private void Note(string message)
    {
        lock (written)
            written.Add(message);
    }

    private string[] Written(int count)
    {
        Eventually.True(() => written.Count >= count);
        lock (written)
            return [.. written];
    }
}
