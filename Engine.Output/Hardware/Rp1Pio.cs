using System.Runtime.InteropServices;
using Cascade.Core;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// /dev/pio0, through the requests of Linux's rp1-pio driver (include/uapi/misc/rp1_pio_if.h), in their layouts for 64-bit programs.
/// It owns <c>file</c>.
/// </summary>
internal sealed class Rp1Pio(DeviceRequest send, IDisposable file) : IPioDevice
{
    public const string Path = "/dev/pio0";

    // The driver takes a positive result for a count of bytes to copy back, which may be more than the argument has.
    private const int ArgumentBytes = 128;

    private const int ProgramSlots = 32, Interrupted = 4;
    private const ushort AnyMachine = 0, AnyAddress = 0xFFFF, ToMachine = 0, PioFunction = 7;

    // Closing stops the machine at once, and up to 16 words may still be in its FIFO.
    private static readonly TimeSpan DrainTime = TimeSpan.FromMilliseconds(1);

    private ushort machine;

    private enum Request : uint
    {
        TransferData = 0x40106602,
        ConfigureTransfer = 0x400C6603,
        AddProgram = 0x4044660B,
        ClaimMachine = 0x40026614,
        InitialiseMachine = 0x4014661E,
        SetPins = 0x400C6623,
        SetPinDirections = 0x400C6624,
        SetEnabled = 0x40046625,
        SetGpioFunction = 0x40046633,
    }

    public void Start(PioProgram program, uint gpios, int bufferWords)
    {
        machine = (ushort)Call(Request.ClaimMachine, AnyMachine);

        ushort[] code = [(ushort)program.Code.Count, AnyAddress, .. program.Code, .. new ushort[ProgramSlots - program.Code.Count]];
        ushort first = (ushort)Call(Request.AddProgram, MemoryMarshal.Cast<ushort, uint>(code));
        uint wrap = (uint)((first + program.Code.Count - 1) << 12 | first << 7);

        // With a single buffer, a write waits for the one before it on every generation of the driver.
        Call(Request.ConfigureTransfer, Pair(machine, ToMachine), (uint)bufferWords * sizeof(uint), 1);
        Call(Request.InitialiseMachine, Pair(machine, first), program.ClockDivider, wrap, program.ShiftControl, program.PinControl);
        Call(Request.SetPins, machine, 0, gpios);
        Call(Request.SetPinDirections, machine, gpios, gpios);
        foreach (int gpio in Enumerable.Range(0, GpioHeader.Gpios).Where(gpio => (gpios >> gpio & 1) == 1))
            Call(Request.SetGpioFunction, Pair((ushort)gpio, PioFunction));
        Call(Request.SetEnabled, Pair((ushort)(1 << machine), 1));
    }

    public unsafe void Write(ReadOnlySpan<uint> words)
    {
        fixed (uint* first = words)
        {
            ulong address = (ulong)first;
            Call(Request.TransferData, Pair(machine, ToMachine), (uint)words.Length * sizeof(uint), (uint)address, (uint)(address >> 32));
        }
    }

    public void Dispose()
    {
        Thread.Sleep(DrainTime);
        file.Dispose();
    }

    // Two 16-bit members, in the order in which they lie in memory.
    private static uint Pair(ushort first, ushort second) => first | (uint)second << 16;

    private int Call(Request request, params ReadOnlySpan<uint> members)
    {
        Span<byte> argument = stackalloc byte[ArgumentBytes];
        MemoryMarshal.AsBytes(members).CopyTo(argument);
        int result;
        // An interrupted transfer has advanced its length and its pointer in place, so the same memory goes in again.
        do
            result = send((uint)request, argument);
        while (result == -Interrupted);
        return result >= 0 ? result : throw Failure(request, -result);
    }

    // The firmware answers the first two, and its errnos are not documented.
    private static OutputException Failure(Request request, int errno) =>
        request is Request.ClaimMachine or Request.AddProgram ? DeviceErrors.PioIsBusy() : DeviceErrors.OnPio(errno);
}
