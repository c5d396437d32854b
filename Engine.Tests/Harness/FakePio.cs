using System.Collections.Concurrent;
using Cascade.Core;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Harness;

/// <summary>The /dev/pio0 of a <see cref="FakeHardware"/>. It records what is written, takes no time, and can be made to fail.</summary>
internal sealed class FakePio
{
    private readonly ConcurrentQueue<uint[]> frames = [];
    private readonly ConcurrentQueue<(uint Gpios, int BufferWords)> starts = [];
    private volatile int openDevices;

    public bool IsAbsent { get; set; }

    /// <summary>While set, every state machine is taken.</summary>
    public bool IsBusy { get; set; }

    /// <summary>While set, every write times out.</summary>
    public bool Fails { get; set; }

    public bool Records { get; set; } = true;

    public bool IsOpen => openDevices > 0;

    public IReadOnlyList<(uint Gpios, int BufferWords)> Starts => [.. starts];

    /// <summary>The writes that are not resets.</summary>
    public IReadOnlyList<uint[]> Frames => [.. frames];

    /// <summary>The bytes that a frame carries on one GPIO.</summary>
    public static byte[] Lane(uint[] frame, int gpio) =>
        [.. frame.Chunk(8).Select(words => (byte)words.Aggregate(0u, (value, word) => (value << 1) | (word >> gpio & 1)))];

    public IPioDevice Open()
    {
        if (IsAbsent)
            throw new OutputException("/dev/pio0 does not exist", new FileNotFoundException());
        Assert.Equal(1, Interlocked.Increment(ref openDevices)); // The real one is locked.
        return new Device(this);
    }

    private sealed class Device(FakePio pio) : IPioDevice
    {
        private int room;
        private bool isReset;

        public void Start(PioProgram program, uint gpios, int bufferWords)
        {
            Assert.Equal(0, room);
            room = pio.IsBusy ? throw DeviceErrors.PioIsBusy() : bufferWords;
            pio.starts.Enqueue((gpios, bufferWords));
        }

        public void Write(ReadOnlySpan<uint> words)
        {
            if (pio.Fails)
                throw DeviceErrors.OnPio(110);
            if (words.Length > room || (words[0] != 0 && !isReset))
                Assert.Fail($"A write of {words.Length} words, into a buffer of {room}, {(isReset ? "after" : "without")} a reset.");
            isReset = words[0] == 0;
            if (!isReset && pio.Records)
                pio.frames.Enqueue(words.ToArray());
        }

        public void Dispose() => Interlocked.Decrement(ref pio.openDevices);
    }
}
