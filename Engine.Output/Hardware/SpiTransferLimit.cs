using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// The longest SPI transfer that leaves a computer in one piece. <c>assumedBuffer</c> serves where the kernel does not say.
/// </summary>
internal sealed partial class SpiTransferLimit(Board board, int? assumedBuffer = null)
{
    /// <summary>Before the Pi 5 the kernel splits a longer transfer, and says nothing.</summary>
    public const int MaxUnsplitBytes = 65532;

    public const int DefaultBuffer = 4096;

    private const int Alignment = 128, UsualBuffer = 65536;
    private const string Setting = "spidev.bufsiz=";

    private readonly long? buffer = Size(board.Text("/sys/module/spidev/parameters/bufsiz")) ?? assumedBuffer;

    private string[] CommandLines => field ??= (board.Text(board.CommandLineFile) ?? "").Split('\n');

    /// <summary>Why a transfer of this length cannot be sent, and what to do; null if it can.</summary>
    public string? WhyTooLong(int length)
    {
        string? why = IsSplit(length)
            ? $"before the Pi 5 the kernel splits a transfer above {MaxUnsplitBytes}; move some pixels to another bus"
            : length > Usable(buffer) ? $"the SPI buffer holds {Usable(buffer)}; {HowToMakeRoom(length)}"
            : null;
        return why is null ? null : $"a frame is {length} bytes, and {why}";
    }

    /// <summary>Whether no size of buffer would help.</summary>
    public bool IsSplit(int length) => length > MaxUnsplitBytes && board.Generation != PiGeneration.Pi5;

    public string HowToMakeRoom(int length) => IgnoredSetting(length) ?? SettingPattern().Matches(CommandLines[0]) switch
    {
        [.., var last] when length <= Usable(Size(last.Value[Setting.Length..])) =>
            $"{board.CommandLineFile} already has '{last}', so reboot",
        [.., var last] => $"change '{last}' to '{SettingFor(length)}' in {board.CommandLineFile} and reboot",
        _ => $"add '{SettingFor(length)}', after a space, to the end of the one line of {board.CommandLineFile} and reboot",
    };

    /// <summary>Tells of a setting that is written where the kernel does not see it; null if there is none.</summary>
    public string? IgnoredSetting(int length)
    {
        string line = CommandLines[0], file = board.CommandLineFile, setting = SettingFor(length);
        Match? joined =
            SettingPattern().Matches(line).FirstOrDefault(found => found.Index > 0 && !char.IsWhiteSpace(line[found.Index - 1]));
        if (joined is not null)
        {
            string before = line[joined.Index - 1] == ',' ? "a comma" : "no space";
            return $"the kernel ignores '{joined}' in {file}, because {before} comes before it; write '{setting}' after a space and reboot";
        }
        return !SettingPattern().IsMatch(line) && CommandLines.Any(SettingPattern().IsMatch)
            ? $"the kernel ignores all but the first line of {file}; put '{setting}' at the end of that line, after a space, and reboot"
            : null;
    }

    public static string SettingFor(int length) => Setting + ((length + UsualBuffer - 1) / UsualBuffer * UsualBuffer);

    private static long? Size(string? text) => Quantities.TryNumber(text, out double bytes) ? (long)bytes : null;

    private static long? Usable(long? buffer) => buffer / Alignment * Alignment;

    [GeneratedRegex(@"spidev\.bufsiz=[!-~]{0,20}")]
    private static partial Regex SettingPattern();
}
