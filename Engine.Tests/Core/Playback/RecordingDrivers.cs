using System.Collections.Concurrent;
using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Tests.Core.Playback;

/// <summary>Drivers that write down their calls, as "a open", "a 10 20", "a dark", "a latch", "a refresh" and "a close".</summary>
internal sealed class RecordingDrivers : IDriverFactory
{
    public ConcurrentQueue<string> Calls { get; } = [];

    /// <summary>Outputs whose calls fail.</summary>
    public ConcurrentDictionary<string, bool> Unplugged { get; } = [];

    /// <summary>Runs in each call, with its text.</summary>
    public Action<string>? OnCall { get; set; }

    public bool AreSimulated => true;

    /// <summary>A frame whose pixels have these levels of red at gamma 1.</summary>
    public static Frame FrameOf(params float[] levels)
    {
        var frame = new Frame(levels.Length);
        Array.ConvertAll(levels, level => level / 255).CopyTo(frame.R, 0);
        return frame;
    }

    public IOutputDriver Open(Output output)
    {
        var driver = new Driver(output, this);
        driver.Note("open");
        return driver;
    }

    public int Count(string call) => Calls.Count(each => each == call);

    private sealed class Driver(Output output, RecordingDrivers all) : IOutputDriver
    {
        // The first channel of each pixel.
        public void Send(ReadOnlySpan<byte> channels) =>
            Note(string.Join(' ', channels.ToArray().Chunk(output.Colour.Order.Channels).Select(pixel => pixel[0])));

        public void SendDark() => Note("dark");

        public void Latch() => Note("latch");

        public void Refresh() => Note("refresh");

        public void Dispose() => Note("close");

        public void Note(string call)
        {
            all.OnCall?.Invoke($"{output.Name} {call}");
            all.Calls.Enqueue(all.Unplugged.ContainsKey(output.Name) ? throw new OutputException("no answer") : $"{output.Name} {call}");
        }
    }
}
