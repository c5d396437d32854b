using Cascade.Core;

namespace Cascade.Effects.Text;

/// <summary>The one thread that sets changing texts. The thread pool would not do: it starts its threads on whoever asks.</summary>
internal sealed class TypesettingThread
{
    private readonly Queue<ChangingText> waiting = new(Limits.LayersInScene);

    private TypesettingThread() => new Thread(Run) { IsBackground = true, Name = "text" }.Start();

    public static TypesettingThread Shared { get; } = new();

    /// <summary>Neither waits nor allocates. A text that is waiting already keeps its place.</summary>
    public void Enqueue(ChangingText text)
    {
        lock (waiting)
        {
            if (!waiting.Contains(text))
                waiting.Enqueue(text);
            Monitor.Pulse(waiting);
        }
    }

    private void Run()
    {
        while (true)
            Next().SetRequested();
    }

    private ChangingText Next()
    {
        lock (waiting)
        {
            while (waiting.Count == 0)
                Monitor.Wait(waiting);
            return waiting.Dequeue();
        }
    }
}
