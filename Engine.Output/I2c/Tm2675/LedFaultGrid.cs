using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>The open and shorted LEDs of a TM2675, where they lie in its matrix.</summary>
internal static class LedFaultGrid
{
    /// <summary>Lines without a final line end; empty if no finding is about an LED.</summary>
    public static string Draw(IEnumerable<DoctorFinding> ofOneOutput)
    {
        var kinds = ofOneOutput.Where(finding => finding.Sw is not null)
            .ToLookup(finding => (finding.Sw, finding.Cs), finding => finding.Kind);
        if (kinds.Count == 0)
            return "";

        var columns = Enumerable.Range(1, Tm2675Matrix.Columns);
        var rows = Enumerable.Range(1, Tm2675Matrix.Rows)
            .Select(sw => $"SW{sw}" + string.Concat(columns.Select(cs => $"  {Mark(kinds[(sw, cs)])}")));
        return string.Join('\n', ["CS " + string.Concat(columns.Select(cs => $"{cs,3}")), .. rows, "O open, S short"]);
    }

    private static char Mark(IEnumerable<string> kinds) => kinds.Contains("short") ? 'S' : kinds.Any() ? 'O' : '.';
}
