using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Tests.Core.Sound;

public class SampleQueueTests
{
    [Fact]
    public async Task A_writer_waits_for_the_callback_and_nothing_is_lost()
    {
        var queue = new SampleQueue();
        float[] sent = [.. Enumerable.Range(0, 25 * Pcm.BlockValues).Select(value => (float)value)], taken = new float[sent.Length];
        Task writing = Task.Run(
            () => Array.ForEach([.. sent.Chunk(Pcm.BlockValues)], block => queue.Write(block)), TestContext.Current.CancellationToken);
        int count = 0;
        Eventually.True(() => (count += queue.Take(taken.AsSpan(count))) == sent.Length);
        await writing;

        Assert.Equal(sent, taken);
    }

    [Fact]
    public void A_callback_drops_what_nobody_reads()
    {
        var queue = new SampleQueue();
        queue.Offer(new float[Pcm.Rate]);

        Assert.Equal(10 * Pcm.BlockValues, queue.Count);
    }
}
