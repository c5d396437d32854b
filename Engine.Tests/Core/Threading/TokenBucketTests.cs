using Cascade.Core.Threading;

namespace Cascade.Tests.Core.Threading;

public class TokenBucketTests
{
    [Fact]
    public void It_allows_a_burst_then_one_for_each_refill_and_saves_up_no_more_than_it_holds()
    {
        var bucket = new TokenBucket(capacity: 3, refill: TimeSpan.FromSeconds(10));
        int[] seconds = [0, 9, 10, 30, 1000];

        var allowed = seconds.Select(second => Enumerable.Range(0, 10).Count(_ => bucket.TryTake(TimeSpan.FromSeconds(second))));

        Assert.Equal([3, 0, 1, 2, 3], allowed.ToArray());
    }
}
