using System.Threading.Channels;

namespace Cascade.Core.Frames;

/// <summary>Hands pooled frames from one thread to another. Neither ever waits for the other: the newest frame wins.</summary>
internal sealed class FrameQueue
{
    // One being written, one waiting and one being read.
    private const int Pool = 3;

    private readonly Channel<Frame> spare = Channel.CreateBounded<Frame>(Pool);
    private readonly Channel<Frame> newest;

    public FrameQueue(int pixels)
    {
        newest = Channel.CreateBounded<Frame>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }, Return);
        for (int i = 0; i < Pool; i++)
            Return(new Frame(pixels));
    }

    /// <summary>A frame to fill and <see cref="Publish"/>.</summary>
    public Frame Rent()
    {
        // Only for the instant in which the reader holds both its old frame and its new one is there none.
        Frame? frame;
        while (!spare.Reader.TryRead(out frame) && !newest.Reader.TryRead(out frame))
            Thread.Yield();
        return frame;
    }

    public void Publish(Frame frame) => newest.Writer.TryWrite(frame);

    /// <summary>Swaps the reader's frame for a newer one, if there is one.</summary>
    public bool TryTake(ref Frame? held)
    {
        if (!newest.Reader.TryRead(out Frame? fresh))
            return false;
        if (held is not null)
            Return(held);
        held = fresh;
        return true;
    }

    private void Return(Frame frame) => spare.Writer.TryWrite(frame);
}
