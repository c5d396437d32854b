namespace Cascade.Outputs.Hardware;

/// <summary>
/// A program for a state machine of the PIO, and the registers that it runs with (RP1 shares them with the RP2040). Jump targets count
/// from the first instruction, and the last one wraps to the first.
/// </summary>
internal sealed record PioProgram(IReadOnlyList<ushort> Code, uint ClockDivider, uint ShiftControl, uint PinControl);

/// <summary>One state machine of a Pi 5's PIO, for one thread at a time. After an exception it is of no use but to be disposed.</summary>
internal interface IPioDevice : IDisposable
{
    /// <summary>Takes a state machine and runs a program on it. It can be called only once.</summary>
    /// <param name="program">What to run.</param>
    /// <param name="gpios">A bit for each GPIO that the program is to drive. They start low.</param>
    /// <param name="bufferWords">The longest write to come. A longer one would be sent in pieces, with pauses between them.</param>
    void Start(PioProgram program, uint gpios, int bufferWords);

    /// <summary>Feeds the program. It returns when the write before has left; this one may still be under way.</summary>
    void Write(ReadOnlySpan<uint> words);
}
