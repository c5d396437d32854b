using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c;

namespace Cascade.Host.Commissioning;

/// <summary>The findings of <c>doctor</c> as text, output by output.</summary>
internal static class DoctorReport
{
    public static void Write(TextWriter to, Board board, IReadOnlyList<Output> outputs, IReadOnlyList<Finding> findings)
    {
        to.WriteLine(board.Model is "" ? "This computer is not a Raspberry Pi, or does not say so." : Spelling.Printable(board.Model));
        var ofOutput = findings.ToLookup(finding => finding.Output);
        foreach (Output output in outputs)
        {
            Finding[] found = [.. ofOutput[output.Name]];
            to.WriteLine();
            to.WriteLine(Spelling.Printable($"{output.Name} ({output.Type.Name} on {output.Link.Bus}): {Counted(found.Length)}"));
            if (FaultGrid.Draw(found) is { Length: > 0 } grid)
                to.WriteLine($"\n    {grid.Replace("\n", "\n    ")}\n");
            foreach (Finding finding in found)
                to.WriteLine($"  - {Prose.Wrap(Spelling.Printable($"{finding.Kind}: {finding.Message}"), "    ").TrimStart()}");
        }
        to.WriteLine();
        to.WriteLine(findings.Count == 0
            ? "Nothing found. 'cascade test' shows whether the lights are wired as the show says."
            : $"{Counted(findings.Count)}. No file was changed.");
    }

    private static string Counted(int findings) => findings switch { 0 => "nothing found", 1 => "1 finding", _ => $"{findings} findings" };
}
