using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Hardware;

/// <summary>The longest SPI transfer that leaves a computer in one piece.</summary>
internal sealed partial class TransferLimit(Board board)
{
    /// <summary>Before the Pi 5 the kernel splits a longer transfer, and says nothing.</summary>
    public const int Unsplit = 65532;

    private const int Alignment = 128, UsualBuffer = 65536;
    private const string Setting = "spidev.bufsiz=";

    private readonly int? buffer = Quantities.TryNumber(board.Text("/sys/module/spidev/parameters/bufsiz"), out double bytes) ? (int)bytes : null;

    /// <summary>Why a transfer of this length cannot be sent, and what to do; null if it can.</summary>
    public string? Refusal(int length) =>
        IsSplit(length) ? $"a frame is {length} bytes, and before the Pi 5 the kernel splits a transfer of more than {Unsplit}; move some pixels to another bus"
        : length > buffer / Alignment * Alignment ? $"a frame is {length} bytes, and the SPI buffer holds {buffer}; {HowToMakeRoom(length)}"
        : null;

    /// <summary>Whether no size of buffer would help.</summary>
    public bool IsSplit(int length) => length > Unsplit && board.Generation != Generation.Pi5;

    public string HowToMakeRoom(int length)
    {
        string file = board.CommandLineFile, wanted = Setting + ((length + UsualBuffer - 1) / UsualBuffer * UsualBuffer);
        string[] lines = (board.Text(file) ?? "").Split('\n');
        if (Written().Matches(lines[0]) is not [.., var written])
        {
            return lines.Any(Written().IsMatch)
                ? $"only the first line of {file} is read; put '{wanted}' at the end of that line, after a space, and reboot"
                : $"add '{wanted}', after a space, to the end of the one line of {file} and reboot";
        }
        if (written.Index > 0 && !char.IsWhiteSpace(lines[0][written.Index - 1]))
            return $"the kernel ignores '{written.Value}' in {file}, because no space comes before it; write ' {wanted}' there, without a comma, and reboot";
        return Quantities.TryNumber(written.ValueSpan[Setting.Length..], out double next) && length <= (long)next / Alignment * Alignment
            ? $"{file} already has '{written.Value}', so reboot"
            : $"change '{written.Value}' to '{wanted}' in {file} and reboot";
    }

    [GeneratedRegex(@"spidev\.bufsiz=[!-~]{0,20}")]
    private static partial Regex Written();
}
