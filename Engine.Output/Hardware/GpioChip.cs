using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// A device /dev/gpiochipN, asked directly. libgpiod 1 cannot list the chips if one of them is unreadable: it then returns a null pointer,
/// which System.Device.Gpio follows.
/// </summary>
internal sealed record GpioChip(string Path)
{
    // From linux/gpio.h. Both answers begin with two names of 32 bytes.
    private const uint GetChipInfo = 0x8044B401, GetLineInfo = 0xC100B405;
    private const int ChipInfoBytes = 68, LineInfoBytes = 256, ConsumerAt = 32, NumberAt = 64, FlagsAt = 72, LineIsUsed = 1;

    public int Number => int.Parse(Path.AsSpan(Path.TrimEnd("0123456789".ToCharArray()).Length), CultureInfo.InvariantCulture);

    public static IEnumerable<GpioChip> All() => Directory.EnumerateFiles("/dev", "gpiochip*").Where(path => char.IsAsciiDigit(path[^1]))
        .Select(path => new GpioChip(path)).OrderBy(chip => chip.Number);

    /// <summary>Throws what opening a file throws.</summary>
    public int CountLines()
    {
        Span<byte> info = stackalloc byte[ChipInfoBytes];
        Ask(GetChipInfo, info);
        return BinaryPrimitives.ReadInt32LittleEndian(info[NumberAt..]);
    }

    /// <summary>The driver or program that holds a line, such as <c>spi0 CS0</c>; null if it is free.</summary>
    public string? UserOf(int line)
    {
        Span<byte> info = stackalloc byte[LineInfoBytes];
        BinaryPrimitives.WriteInt32LittleEndian(info[NumberAt..], line);
        Ask(GetLineInfo, info);
        return (info[FlagsAt] & LineIsUsed) == 0 ? null
            : Encoding.UTF8.GetString(info[ConsumerAt..NumberAt].TrimEnd((byte)0)) is { Length: > 0 } consumer ? consumer
            : "the kernel";
    }

    private void Ask(uint request, Span<byte> argument)
    {
        using SafeFileHandle device = File.OpenHandle(Path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        if (Ioctl.On(device)(request, argument) is < 0 and var result)
            throw new IOException(Marshal.GetPInvokeErrorMessage(-result));
    }
}
