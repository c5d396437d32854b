using System.Numerics;
using Cascade.Core.Threading;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>
/// A simulated state machine. It executes the program that it is given (the instruction set of the RP2040's datasheet, section 3.4, as far
/// as it is used), and the chains on its pins time the edges. So it shares nothing with the packer. A write takes as long as a real one.
/// Only the bus's thread uses it.
/// </summary>
internal sealed class SimulatedPio : IPioDevice
{
    private const double ClockNanoseconds = 5;

    // Instructions without their delay, in bits 8 to 12, and for a jump without its address, in bits 0 to 4.
    private const int DelayBits = 0x1F00, AddressBits = 0x1F;
    private const int JumpIfXIsZero = 0x0020, OutX32 = 0x6020, MovePinsX = 0xA001, MovePinsNull = 0xA003, MovePinsNotNull = 0xA00B;

    private readonly Input?[] inputs = new Input?[32];
    private ushort[] code = [];
    private double cycleNanoseconds;
    private uint drivenGpios, levels, x;
    private int programCounter;
    private long cycle;

    /// <summary>Wires one of a chain's inputs to a GPIO, in place of whatever was there.</summary>
    public void Connect(int gpio, SimulatedChain chain, bool isBackup) => inputs[gpio] = new(chain, isBackup);

    public void Start(PioProgram program, uint gpios, int bufferWords)
    {
        code = [.. program.Code];
        cycleNanoseconds = ClockNanoseconds * program.ClockDivider / 65536;
        drivenGpios = gpios;
        levels = 0;
        programCounter = 0;
    }

    public void Write(ReadOnlySpan<uint> words)
    {
        TimeSpan began = MonotonicClock.Now;
        long firstCycle = cycle;
        foreach (Input? input in inputs)
            input?.Decoder ??= input.Chain.NewDecoder(cycleNanoseconds);
        bool wasIdle = !Execute(words);
        MonotonicClock.SleepUntil(began + TimeSpan.FromMicroseconds((cycle - firstCycle) * cycleNanoseconds / 1000));

        foreach (Input? input in inputs)
        {
            if (wasIdle && input?.Decoder is { IsInFrame: true } decoder)
                input.Chain.Latch(decoder.EndFrame(cycle), input.IsBackup);
        }
    }

    /// <summary>The chains stay connected, for the next start.</summary>
    public void Dispose() => drivenGpios = 0;

    // Runs until the program waits for another word. False if no pin has changed.
    private bool Execute(ReadOnlySpan<uint> words)
    {
        bool hasChanged = false;
        for (int taken = 0; ;)
        {
            int instruction = code[programCounter] & ~DelayBits, next = programCounter + 1 == code.Length ? 0 : programCounter + 1;
            switch (instruction)
            {
                case OutX32 when taken == words.Length: return hasChanged;
                case OutX32: x = words[taken++]; break;
                case MovePinsX: hasChanged |= SetPins(x); break;
                case MovePinsNull: hasChanged |= SetPins(0); break;
                case MovePinsNotNull: hasChanged |= SetPins(uint.MaxValue); break;
                case >= JumpIfXIsZero and <= (JumpIfXIsZero | AddressBits): next = x == 0 ? instruction & AddressBits : next; break;
                default: throw new NotSupportedException($"The simulator does not know the PIO instruction {instruction:X4}.");
            }
            cycle += 1 + ((code[programCounter] & DelayBits) >> 8);
            programCounter = next;
        }
    }

    private bool SetPins(uint value)
    {
        uint changed = (value ^ levels) & drivenGpios;
        levels ^= changed;
        for (uint rising = changed & levels; rising != 0; rising &= rising - 1)
            inputs[BitOperations.TrailingZeroCount(rising)]?.Decoder!.Rise(cycle);
        for (uint falling = changed & ~levels; falling != 0; falling &= falling - 1)
            inputs[BitOperations.TrailingZeroCount(falling)]?.Decoder!.Fall(cycle);
        return changed != 0;
    }

    private sealed record Input(SimulatedChain Chain, bool IsBackup)
    {
        /// <summary>Made at the first write, when the length of a cycle is known.</summary>
        public PulseDecoder? Decoder { get; set; }
    }
}
