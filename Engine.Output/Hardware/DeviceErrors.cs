using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>Turns the system's errors into remedies. The error stays attached as the cause.</summary>
internal static partial class DeviceErrors
{
    public const string OrSimulate = "or play without hardware by adding --simulate";

    private const int NoSuchAddress = 6, InvalidArgument = 22, TooLong = 90, NotSupported = 95, TimedOut = 110, NoAcknowledge = 121;

    public static OutputException NotLinux(string what) =>
        new($"{what} can only be reached on Linux; run this on the Pi, {OrSimulate}", new PlatformNotSupportedException());

    /// <summary><paramref name="group"/> is the one that Raspberry Pi OS gives such devices to.</summary>
    public static OutputException Opening(Exception error, string path, string group, Func<string> howToEnable) => new(error switch
    {
        FileNotFoundException or DirectoryNotFoundException => $"{path} does not exist; {howToEnable()}, {OrSimulate}",
        UnauthorizedAccessException => $"{path} may not be opened by this user; {HowToJoin(UnixFileGroup.Of(path) ?? group)}",
        _ when DeviceLocks.IsHeldElsewhere(error) => $"the bus of {path} is in use by another cascade or another program; stop that first "
            + "('sudo systemctl stop cascade' stops the service)",
        _ => $"{path} cannot be opened: {Describe(error)}",
    }, error);

    public static string HowToJoin(string group) =>
        $"join the group {group} with 'sudo usermod -aG {group} {Environment.UserName}', then log in again";

    public static OutputException OnSpi(IOException error, string path, Func<string> howToMakeRoom) => new(Errno(error) == TooLong
        ? $"a frame does not fit the SPI buffer; {howToMakeRoom()}"
        : $"sending to {path} failed: {Describe(error)}", error);

    public static OutputException OnI2c(IOException error, string path, int address) => new(Errno(error) switch
    {
        NoAcknowledge or NoSuchAddress =>
            $"no chip answers at 0x{address:x2} on {path}; check its power, its SDA and SCL wires and their common ground",
        TimedOut => $"{path} is stuck; look for a short, or a chip without power, that holds SDA or SCL low",
        _ => $"the transfer to 0x{address:x2} on {path} failed: {Describe(error)}; check the wires",
    }, error);

    /// <summary>Whether an I2C transfer failed only after the kernel's second of waiting for a line that is held low.</summary>
    public static bool IsTimeout(IOException error) => Errno(error.InnerException ?? error) == TimedOut;

    /// <summary>One line for a GPIO that cannot be opened or used, where libgpiod 2 gives six.</summary>
    public static OutputException OnGpio(Exception error, int gpio, IHardware hardware) => error as OutputException ?? new(
        hardware.UserOfGpio(gpio) is { } user
            ? GpioInUse(gpio, user)
            : $"{GpioHeader.Describe(gpio)} cannot be used: {error.Message.Split('\n')[0].TrimEnd('.', ':', ' ', '\r')}; "
                + "'gpioinfo' shows what else uses it",
        error);

    public static string GpioInUse(int gpio, string user) =>
        $"{GpioHeader.Describe(gpio)} is in use by {Spelling.Quote(user)}; free it there, or use another pin";

    public static OutputException PioIsRootOnly(UnauthorizedAccessException error) => new(
        $"{Rp1Pio.Path} belongs to root; put the line 'SUBSYSTEM==\"*-pio\", GROUP=\"gpio\", MODE=\"0660\"' in "
        + $"/etc/udev/rules.d/99-pio.rules and reboot, and {HowToJoin("gpio")}", error);

    public static OutputException PioIsBusy() => new(
        $"{Rp1Pio.Path} has no state machine or no room for a program left; stop whatever else uses the PIO, "
        + "such as another LED program or the overlays pwm-pio and ws2812-pio", DeviceLocks.HeldElsewhere());

    public static OutputException OnPio(int errno) => new(errno switch
    {
        NotSupported or InvalidArgument => $"the driver of {Rp1Pio.Path} refuses a request, as old ones do; {PioKernelCheck.HowToUpdate}",
        TimedOut => $"sending to {Rp1Pio.Path} timed out; if that goes on, reboot, and see what 'cascade doctor' says of the kernel",
        _ => $"sending to {Rp1Pio.Path} failed: {Marshal.GetPInvokeErrorMessage(errno)}",
    });

    private static string Describe(Exception error) =>
        Errno(error) is { } number ? Marshal.GetPInvokeErrorMessage(number) : error.Message.TrimEnd('.');

    // System.Device.Gpio has the number only in its text.
    private static int? Errno(Exception error) =>
        ErrnoPattern().Match(error.Message) is { Success: true, Groups: [_, var digits] }
            ? int.Parse(digits.Value, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"^Error ([0-9]{1,4})\b")]
    private static partial Regex ErrnoPattern();
}
