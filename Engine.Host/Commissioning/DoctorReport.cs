using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c.Tm2675;

namespace Cascade.Host.Commissioning;

/// <summary>The findings of <c>doctor</c> as text.</summary>
internal static class DoctorReport
{
    public static void Write(TextWriter to, Board board, IReadOnlyList<DeviceFindings> devices, IReadOnlyList<ListedSoundCard> soundCards)
    {
        to.WriteLine(board.Model is "" ? "This computer is not a Raspberry Pi, or does not say so." : Spelling.Printable(board.Model));
        // All the lanes, or all the chips of a bus, often have one finding. It is written out for the first.
        Dictionary<string, DeviceFindings> firstWith = [];
        foreach (DeviceFindings device in devices)
        {
            to.WriteLine();
            to.WriteLine(Spelling.Printable($"{device.Name} ({device.Description}): {Counted(device.Findings.Count)}"));
            if (device.Wires.Count > 0)
                to.WriteLine($"  wiring: {string.Join(", ", device.Wires)}");
            if (LedFaultGrid.Draw(device.Findings) is { Length: > 0 } grid)
                to.WriteLine($"\n    {grid.Replace("\n", "\n    ")}\n");
            foreach (DoctorFinding finding in device.Findings)
            {
                string message = firstWith.TryAdd(finding.Message, device) ? finding.Message : $"as for {firstWith[finding.Message].Name}";
                to.WriteLine($"  - {WrappedText.Wrap(Spelling.Printable($"{finding.Kind}: {message}"), "    ").TrimStart()}");
            }
        }
        if (soundCards.Count > 0)
            to.WriteLine("\nSound cards, by the names for 'device' and 'input' under 'sound':");
        foreach (var (name, description, plays, listens) in soundCards)
            to.WriteLine(Spelling.Printable($"  {name} ({(!listens ? "plays" : plays ? "plays and listens" : "listens")}): {description}"));
        int findings = devices.Sum(device => device.Findings.Count);
        to.WriteLine();
        to.WriteLine(findings == 0
            ? "Nothing found. 'cascade test' shows whether the lights are wired as the show says."
            : $"{Counted(findings)}. No file was changed.");
    }

    private static string Counted(int findings) => findings switch { 0 => "nothing found", 1 => "1 finding", _ => $"{findings} findings" };
}
