using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Cards;

/// <summary>
/// A tenth of a second of values between two threads: ours, which waits in <see cref="Write"/> or <see cref="Read"/>, and a system's
/// audio callback, which calls <see cref="Take"/> or <see cref="Offer"/> and never waits for data.
/// </summary>
internal sealed class SampleQueue
{
    private const int Capacity = 10 * Pcm.BlockValues;

    private readonly Queue<float> queue = new(Capacity);

    public int Count
    {
        get
        {
            lock (queue)
                return queue.Count;
        }
    }

    public void Write(ReadOnlySpan<float> values)
    {
        lock (queue)
        {
            while (queue.Count + values.Length > Capacity)
                WaitForCallback();
            Offer(values);
        }
    }

    public void Read(Span<float> values)
    {
        lock (queue)
        {
            while (queue.Count < values.Length)
                WaitForCallback();
            Take(values);
        }
    }

    /// <summary>What does not fit is dropped.</summary>
    public void Offer(ReadOnlySpan<float> values)
    {
        lock (queue)
        {
            foreach (float value in values[..Math.Min(values.Length, Capacity - queue.Count)])
                queue.Enqueue(value);
            Monitor.Pulse(queue);
        }
    }

    /// <summary>Tells how many values there were.</summary>
    public int Take(Span<float> values)
    {
        lock (queue)
        {
            int count = Math.Min(values.Length, queue.Count);
            for (int i = 0; i < count; i++)
                values[i] = queue.Dequeue();
            Monitor.Pulse(queue);
            return count;
        }
    }

    private void WaitForCallback()
    {
        if (!Monitor.Wait(queue, SoundCardException.StuckAfter))
            throw SoundCardException.Stuck();
    }
}
