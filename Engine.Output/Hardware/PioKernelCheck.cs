using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// Whether a Pi's kernel can drive lanes. The driver came in December 2024, and timed out on long transfers until March 2025.
/// </summary>
internal static partial class PioKernelCheck
{
    public const string HowToUpdate = "get a kernel of April 2025 or later with 'sudo apt update && sudo apt full-upgrade', "
        + "update the boot EEPROM with 'sudo rpi-eeprom-update -a', and reboot";

    private static readonly DateOnly Oldest = new(2025, 4, 1);

    /// <summary>Why the device is missing, and what to do.</summary>
    public static string HowToGetDevice(Board board) => board.Generation == PiGeneration.Pi5
        ? $"the kernel or the boot EEPROM of this Pi 5 is too old; {HowToUpdate}"
        : $"lanes need a Pi 5, and this is {(board.Model is "" ? "not one" : $"a {board.Model}")}; "
            + "use an SPI bus with 'device' in place of 'pin'";

    /// <summary>Null if it is new enough, or is not one of Raspberry Pi's kernels, whose date tells what they have.</summary>
    public static string? WhyTooOld(Board board) =>
        board.HasDevice(Rp1Pio.Path) && RaspberryPiRelease().IsMatch(board.Text("/proc/sys/kernel/osrelease") ?? "")
        && BuildDate(board.Text("/proc/sys/kernel/version") ?? "") is { } built && built < Oldest
            ? $"this kernel was built on {built:yyyy-MM-dd}, and may time out on lanes; {HowToUpdate}"
            : null;

    // A packaged kernel ends in "(2025-04-30)", and one from rpi-update in "Thu Feb 27 12:00:00 GMT 2025".
    private static DateOnly? BuildDate(string version) =>
        DateOnly.TryParseExact(BuildDatePattern().Match(version) is { Success: true } found ? found.Result("${iso}${day}${year}") : "",
            ["yyyy-MM-dd", "MMM d yyyy"], CultureInfo.InvariantCulture, DateTimeStyles.AllowInnerWhite, out DateOnly date) ? date : null;

    [GeneratedRegex("rpt-rpi|-v8")]
    private static partial Regex RaspberryPiRelease();

    [GeneratedRegex(@"\((?<iso>[0-9]{4}-[0-9]{2}-[0-9]{2})\)|(?<day>[A-Z][a-z]{2} +[0-9]{1,2}) [0-9:]{8} \S+(?<year> [0-9]{4})")]
    private static partial Regex BuildDatePattern();
}
