using Cascade.Core.Frames;

namespace Cascade.Tests.Core.Frames;

public class FrameQueueTests
{
    [Fact]
    public void The_newest_frame_wins_and_no_frame_is_allocated()
    {
        var queue = new FrameQueue<Frame>(() => new(1));
        Frame? held = null;
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int number = 1; number <= 100; number++)
                Publish(queue, number);
            queue.TryTake(ref held);
        }));
        Assert.Equal(100, held!.R[0]);
        Assert.False(queue.TryTake(ref held));
    }

    [Fact]
    public void A_frame_is_never_written_while_it_is_held()
    {
        const int Frames = 20_000;
        var queue = new FrameQueue<Frame>(() => new(64));
        var writer = new Thread(() => Enumerable.Range(1, Frames).ToList().ForEach(number => Publish(queue, number)));
        writer.Start();
        Frame? held = null;
        for (float last = 0; last < Frames; Thread.Yield())
        {
            if (!queue.TryTake(ref held))
                continue;
            Assert.InRange(held!.R[0], last + 1, Frames);
            last = held.R[0];
            Assert.Equal(-1, held.R.AsSpan().IndexOfAnyExcept(last));
        }
        writer.Join();
    }

    private static void Publish(FrameQueue<Frame> queue, int number)
    {
        Frame frame = queue.Rent();
        Array.Fill(frame.R, number);
        queue.Publish(frame);
    }
}
