using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;
using Cascade.Core;
using Cascade.Core.Reading;

#pragma warning disable SDGPIO0001 // The driver for libgpiod 2 is marked experimental, and Raspberry Pi OS 13 has no other libgpiod.

namespace Cascade.Outputs.Hardware;

/// <summary>Opens the GPIO pins of the 40-pin header. Left to itself, System.Device.Gpio does not recognise every Pi 5.</summary>
internal static class HeaderGpio
{
    private const int HeaderLines = 54;

    /// <summary>The number of a GPIO that the header has.</summary>
    public static ValueParser<int> Pin { get; } = ScalarParsers.Integer(0, 27);

    public static GpioController Open()
    {
        if (!OperatingSystem.IsLinux())
            throw DeviceErrors.NotLinux("GPIO pins");
        string first = Directory.EnumerateFiles("/dev", "gpiochip*").Min(StringComparer.Ordinal) ?? throw NoHeader();
        try
        {
            // libgpiod's own errors do not tell a missing permission from anything else.
            File.OpenHandle(first, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            return new GpioController(OpenDriver());
        }
        catch (Exception error) when (error is not OutputException)
        {
            throw DeviceErrors.Opening(error, first, "gpio", () => "check the kernel's GPIO driver");
        }
    }

    /// <summary>The header's chip has 54 lines, or 58 on a Pi 4. Its number has changed between kernels on the Pi 5.</summary>
    public static GpioChipInfo Pick(IList<GpioChipInfo> chips) =>
        chips.FirstOrDefault(chip => chip.NumLines == HeaderLines) ?? chips.MaxBy(chip => chip.NumLines) ?? throw NoHeader();

    // The file names count the library's interfaces: .so.2 is libgpiod 1, and .so.3 is libgpiod 2.
    private static GpioDriver OpenDriver() =>
        NativeLibrary.TryLoad("libgpiod.so.2", out _) ? new LibGpiodDriver(Pick(LibGpiodDriver.GetAvailableChips()))
        : NativeLibrary.TryLoad("libgpiod.so.3", out _) ? new LibGpiodV2Driver(Pick(LibGpiodV2Driver.GetAvailableChips()))
        : throw new OutputException("GPIO pins need libgpiod; install it with 'sudo apt install gpiod'");

    private static OutputException NoHeader() =>
        new($"this computer has no GPIO pins (/dev/gpiochip0); run this on the Pi, {DeviceErrors.OrSimulate}", new FileNotFoundException());
}
