using System.Threading.Channels;

namespace Cascade.Core.Frames;

/// <summary>Hands pooled frames from one thread to another. Neither ever waits for the other: the newest frame wins.</summary>
internal sealed class FrameQueue<TFrame> where TFrame : class
{
    // One being written, one waiting and one being read.
    private const int Pool = 3;

    private readonly Channel<TFrame> spare = Channel.CreateBounded<TFrame>(Pool);
    private readonly Channel<TFrame> newest;

    public FrameQueue(Func<TFrame> newFrame)
    {
        newest = Channel.CreateBounded<TFrame>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }, Return);
        for (int i = 0; i < Pool; i++)
            Return(newFrame());
    }

    /// <summary>For the writer: a frame to fill and <see cref="Publish"/>. It holds what it held when it was last published.</summary>
    public TFrame Rent()
    {
        // Only for the instant in which the reader holds both its old frame and its new one is there none.
        TFrame? frame;
        while (!spare.Reader.TryRead(out frame) && !newest.Reader.TryRead(out frame))
            Thread.Yield();
        return frame;
    }

    public void Publish(TFrame frame) => newest.Writer.TryWrite(frame);

    /// <summary>For the reader: swaps its frame for a newer one, if there is one.</summary>
    public bool TryTake(ref TFrame? held)
    {
        if (!newest.Reader.TryRead(out TFrame? fresh))
            return false;
        if (held is not null)
            Return(held);
        held = fresh;
        return true;
    }

    private void Return(TFrame frame) => spare.Writer.TryWrite(frame);
}
