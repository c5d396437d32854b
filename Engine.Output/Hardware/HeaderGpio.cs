using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Outputs.Pins;

#pragma warning disable SDGPIO0001 // The driver for libgpiod 2 is marked experimental, and Raspberry Pi OS 13 has no other libgpiod.

namespace Cascade.Outputs.Hardware;

/// <summary>Opens the GPIO pins of the 40-pin header. Left to itself, System.Device.Gpio does not recognise every Pi 5.</summary>
internal static class HeaderGpio
{
    private const int HeaderLines = 54;

    /// <summary>The number of a GPIO that the header has.</summary>
    public static ValueParser<int> Pin { get; } = ScalarParsers.Integer(0, GpioHeader.Gpios - 1);

    public static GpioController Open()
    {
        GpioChip chip = FindChip();
        try
        {
            return new GpioController(OpenDriver(chip.Number));
        }
        catch (Exception error) when (error is not OutputException)
        {
            throw CannotOpen(chip, error);
        }
    }

    /// <inheritdoc cref="IHardware.UserOfGpio"/>
    public static string? UserOf(int gpio)
    {
        try
        {
            return FindChip().UserOf(gpio);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>
    /// The header's chip has 54 lines, or 58 on a Pi 4; its number has changed between kernels on the Pi 5. A chip that cannot be read is
    /// passed over, unless it may be that one.
    /// </summary>
    public static GpioChip Pick(IEnumerable<GpioChip> chips, Func<GpioChip, int> countLines)
    {
        List<(GpioChip Chip, int Lines)> readable = [];
        OutputException? firstError = null;
        foreach (GpioChip chip in chips)
        {
            try
            {
                readable.Add((chip, countLines(chip)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                firstError ??= CannotOpen(chip, error);
            }
        }
        var best = readable.OrderByDescending(each => each.Lines == HeaderLines).ThenByDescending(each => each.Lines).FirstOrDefault();
        return best.Lines < HeaderLines && firstError is not null ? throw firstError : best.Chip ?? throw NoHeader();
    }

    private static GpioChip FindChip() =>
        OperatingSystem.IsLinux() ? Pick(GpioChip.All(), chip => chip.CountLines()) : throw DeviceErrors.NotLinux("GPIO pins");

    // The file names count the library's interfaces: .so.2 is libgpiod 1, and .so.3 is libgpiod 2.
    private static GpioDriver OpenDriver(int chip) =>
        NativeLibrary.TryLoad("libgpiod.so.2", out _) ? new LibGpiodDriver(chip)
        : NativeLibrary.TryLoad("libgpiod.so.3", out _) ? new LibGpiodV2Driver(chip)
        : throw new OutputException("GPIO pins need libgpiod; install it with 'sudo apt install gpiod'");

    private static OutputException CannotOpen(GpioChip chip, Exception error) =>
        DeviceErrors.Opening(error, chip.Path, "gpio", () => "check the kernel's GPIO driver");

    private static OutputException NoHeader() =>
        new($"this computer has no GPIO pins (/dev/gpiochip0); run this on the Pi, {DeviceErrors.OrSimulate}", new FileNotFoundException());
}
