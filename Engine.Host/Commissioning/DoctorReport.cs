using Cascade.Core.Reading;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c;
using Cascade.Outputs.I2c.Tm2675;

namespace Cascade.Host.Commissioning;

/// <summary>The findings of <c>doctor</c> as text.</summary>
internal static class DoctorReport
{
    public static void Write(TextWriter to, Board board, IReadOnlyList<DeviceFindings> checkups)
    {
        to.WriteLine(board.Model is "" ? "This computer is not a Raspberry Pi, or does not say so." : Spelling.Printable(board.Model));
        foreach (var (name, wiring, found) in checkups)
        {
            to.WriteLine();
            to.WriteLine(Spelling.Printable($"{name} ({wiring}): {Counted(found.Count)}"));
            if (LedFaultGrid.Draw(found) is { Length: > 0 } grid)
                to.WriteLine($"\n    {grid.Replace("\n", "\n    ")}\n");
            foreach (DoctorFinding finding in found)
                to.WriteLine($"  - {WrappedText.Wrap(Spelling.Printable($"{finding.Kind}: {finding.Message}"), "    ").TrimStart()}");
        }
        int findings = checkups.Sum(checkup => checkup.Findings.Count);
        to.WriteLine();
        to.WriteLine(findings == 0
            ? "Nothing found. 'cascade test' shows whether the lights are wired as the show says."
            : $"{Counted(findings)}. No file was changed.");
    }

    private static string Counted(int findings) => findings switch { 0 => "nothing found", 1 => "1 finding", _ => $"{findings} findings" };
}
