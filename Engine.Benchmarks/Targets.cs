using BenchmarkDotNet.Reports;

namespace Cascade.Benchmarks;

/// <summary>Works out the ratios that the project holds itself to, from one run. A row whose benchmarks were not run is left out.</summary>
internal sealed class Targets(BenchmarkReport[] reports)
{
    private const int Usual = 100_000, Large = 1_000_000;

    // The most of any whole frame, by the memory diagnoser.
    private long? BytesOfFrame => reports.Where(report => report.BenchmarkCase.Descriptor.Type.Namespace == typeof(Whole.Frames).Namespace)
        .Max(report => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase));

    public static void Report(IEnumerable<Summary> summaries, TextWriter output)
    {
        var run = new Targets([.. summaries.SelectMany(summary => summary.Reports).Where(report => report.ResultStatistics is not null)]);
        output.WriteLine("\n| What | Target | Ratio | ns a pixel |\n|---|---|---|---|");
        foreach (var (what, target, over, under) in run.Rows().Where(row => !double.IsNaN(row.Over / row.Under)))
            output.WriteLine($"| {what} | {target} | {over / under:0.00} | {over:0.00} / {under:0.00} |");
        if (run.BytesOfFrame is { } bytes)
            output.WriteLine($"| Bytes allocated for a frame | 0 | {bytes} | |");
    }

    private static string? Parameter(BenchmarkReport report, string name) => report.BenchmarkCase.Parameters[name]?.ToString();

    private IEnumerable<(string What, string Target, double Over, double Under)> Rows()
    {
        double peer = Cost("IotWs2812b");
        double frame = Cost("NoiseToWire", "Threads", "1"), largeFrame = Cost("NoiseToWire", "Threads", "1", Large);
        foreach (var (timing, copy) in new[] { ("safe", "CopySafe"), ("fast", "CopyFast") })
        {
            double packing = Cost("Pack", "Chain", $"tm1934 {timing}");
            yield return ($"The peer over packing, `{timing}`", "10 or more", peer, packing);
            yield return ($"Packing, `{timing}`, over a memory copy", "2 or less", packing, Cost(copy));
        }
        yield return ("The peer over packing 24 lanes, for each pixel", "8 or more", peer, Cost("PackLanes"));
        yield return ("A scalar table with dither over gamma, limit and dither", "3 or more", Cost("ScalarTable"), Cost("Exponent"));
        yield return ("A whole frame over the peer's packing", "0.95 or less", frame, peer);
        yield return ("A still frame over a moving one, up to the drivers", "0.05 or less",
            Cost("DrawAndConvert", "Speed", "0"), Cost("DrawAndConvert", "Speed", "1"));
        yield return ("16 zones over the same pixels in one", "1.2 or less",
            Cost("SixteenZones", "Threads", "1"), Cost("OneZone", "Threads", "1"));
        string? slowest = reports.Select(report => Parameter(report, "Effect")).OfType<string>()
            .MaxBy(effect => Cost("Paint", "Effect", effect));
        yield return ($"The slowest effect, `{slowest}`, over `noise`", "5 or less",
            Cost("Paint", "Effect", slowest), Cost("Paint", "Effect", "noise"));
        foreach (string formula in reports.Select(report => Parameter(report, "Formula")).OfType<string>().Distinct())
            yield return ($"A shader ({formula}) over vector code", "2 or less", Shader("Compiled", formula), Shader("Written", formula));
        yield return ("A program's own effect over the same one built in", "1.1 or less", Cost("AsCustom"), Cost("AsBuiltIn"));
        yield return ("One thread over two, at 1,000,000 pixels", "1.6 or more", largeFrame, Cost("NoiseToWire", "Threads", "2", Large));
        yield return ("A pixel at 1,000,000 over one at 100,000", "1.5 or less", largeFrame, frame);
    }

    private double Shader(string method, string formula) => Cost(method, "Formula", formula);

    // Nanoseconds a pixel in the best iteration, which other work on the host has disturbed least; or NaN.
    private double Cost(string method, string parameter = "", string? value = null, int pixels = Usual) =>
        reports.FirstOrDefault(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
            && Parameter(report, nameof(Wall.Pixels)) == $"{pixels}"
            && Parameter(report, parameter) == value)?.ResultStatistics!.Min / pixels ?? double.NaN;
}
