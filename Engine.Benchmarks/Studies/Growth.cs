using System.Diagnostics;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Commands;
using Cascade.Host.Importing;

namespace Cascade.Benchmarks.Studies;

/// <summary>What reading costs at a usual size and at ten times that: the best time of five, and the bytes allocated.</summary>
internal static class Growth
{
    private const string Strip = "outputs: {a: {protocol: ddp, host: 127.0.0.1, pixels: 100}}";
    private const string Unsized = "outputs: {a: {protocol: ddp, host: 127.0.0.1}}";
    private const string Scene = "scenes: {s0: {layers: [{effect: solid}]}}";

    public static void Run(TextWriter output)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("cascade-");
        string show = Path.Join(folder.FullName, "show.yaml"), layout = Path.Join(folder.FullName, "layout.csv");
        output.WriteLine("| Input | Usual | Ten times | Time | Memory |\n|---|---|---|---|---|");

        Compare("A show of 50 scenes with three layers each", 50, Load, count => File.WriteAllText(show, $"{Strip}\nscenes:\n"
            + Lines(count, i =>
                $"  s{i}: {{layers: [{{effect: noise}}, {{effect: comet, speed: {{keys: {{0s: 1, 9s: 2}}}}}}, {{effect: sparkle}}]}}")));
        Compare("A rig of 200 fixtures", 200, Load, count => File.WriteAllText(show, $"{Unsized}\n{Scene}\nfixtures:\n"
            + Lines(count, i => $"  f{i}: {{output: a, ring: {{pixels: 24}}, at: [{i % 20 * 10}, {i / 20 * 10}]}}")));
        Compare("A CSV layout of 20,000 pixels", 20_000, Load, count =>
        {
            File.WriteAllText(layout, "x,y,z\n" + Lines(count, i => $"{i % 97}.5,{i % 89}.25,{i / 1000}"));
            File.WriteAllText(show, $"{Unsized}\nfixtures: {{f: {{output: a, file: layout.csv}}}}\n{Scene}");
        });
        Compare("A year of a schedule of 20 rules", 20, ListYear, count => File.WriteAllText(show,
            $"{Strip}\n{Scene}\nlocation: {{latitude: 52.5, longitude: 13.4, timezone: Europe/Berlin}}\nschedule:\n"
            + Lines(count, i => $"  - {{play: s0, from: sunset+{i}m, to: sunset+{i + 1}m}}")));
        Compare("An xLights layout of 3 MB: 150 custom models of 1,000 pixels", 150, Import, count => File.WriteAllText(
            Path.Join(folder.FullName, "xlights_rgbeffects.xml"), $"<xrgb><models>{Lines(count, CustomModel)}</models></xrgb>"));
        folder.Delete(recursive: true);

        void Load()
        {
            using Show loaded = BuiltInCatalogue.Reader.Load(show);
        }

        void Import() => ShowImporter.Import(folder.FullName, Path.Join(folder.FullName, Path.GetRandomFileName())).Save();

        void ListYear() => CascadeCommand.Run(["schedule", show, "--from", "2027-01-01", "--days", "365"],
            HostEnvironment.OfThisProcess() with { Out = TextWriter.Null, Error = TextWriter.Null });

        void Compare(string what, int usual, Action read, Action<int> write)
        {
            var (small, large) = (Measure(() => write(usual), read), Measure(() => write(10 * usual), read));
            output.WriteLine($"| {what} | {small.Ms:0} ms, {small.MiB:0.0} MiB | {large.Ms:0} ms, {large.MiB:0.0} MiB "
                + $"| × {large.Ms / small.Ms:0.0} | × {large.MiB / small.MiB:0.0} |");
        }
    }

    // Each has a grid of its own, so that no two share a layout file.
    private static string CustomModel(int index)
    {
        string[] cells = [.. Enumerable.Range(1, 128 * 128).Select(node => node <= 1000 ? $"{node}" : "")];
        new Random(index).Shuffle(cells);
        return $"<model name='m{index}' DisplayAs='Custom' StartChannel='{(index == 0 ? "1" : $"&gt;m{index - 1}:1")}' "
            + $"WorldPosX='{index * 130}' CustomModel='{string.Join(';', cells.Chunk(128).Select(row => string.Join(',', row)))}'/>";
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static (double Ms, double MiB) Measure(Action write, Action read)
    {
        write();
        return Enumerable.Range(0, 5).Min(_ =>
        {
            var (began, before) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());
            read();
            return (Stopwatch.GetElapsedTime(began).TotalMilliseconds, (GC.GetAllocatedBytesForCurrentThread() - before) / 1048576.0);
        });
    }
}
