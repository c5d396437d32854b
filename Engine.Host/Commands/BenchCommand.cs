using System.CommandLine;
using System.Runtime.InteropServices;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Measuring;

namespace Cascade.Host.Commands;

internal sealed class BenchCommand : CliCommand
{
    private const string Sample = """
        name: a chain of 1000 pixels
        fps: 30
        outputs: {wall: {chip: tm1934, device: /dev/spidev0.0, max-current: 10A}}
        fixtures: {panel: {output: wall, matrix: {width: 40, height: 25}}}
        scenes:
          noise: {layers: [{effect: noise}]}
          three layers: {layers: [{effect: aurora}, {effect: twinkle, blend: add}, {effect: comet}]}
        """;

    private readonly Argument<string?> file =
        new("show") { Description = "The show to measure. Default: a sample.", Arity = ArgumentArity.ZeroOrOne };

    public BenchCommand()
        : base("bench", "Measures what each stage of a frame costs on this host, and what limits the frame rate.") => Takes(file);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        using Show show = line.GetValue(file) is { } path ? Load(path, environment) : BuiltInCatalogue.Reader.Load("sample.yaml", Sample);
        TextWriter output = environment.Out;
        output.WriteLine(
            $"{Spelling.Printable(show.Name)}: {show.Rig.Pixels} pixels on {RuntimeInformation.ProcessArchitecture}, "
            + $"{Environment.ProcessorCount} cores, {Floats.Count * 32}-bit vectors\n");

        var costs = ThroughputMeter.Of(show, environment.Stop);
        BusCost slowest = costs.SlowestBus;
        TextTable.Write(output, ["stage", "a frame", "a pixel"],
        [
            .. costs.Scenes.Select(scene => Row($"draw {scene.Scene.Name}", scene.Seconds, show.Rig.Pixels)),
            Row("gamma, limit and dither", costs.Buses.Sum(bus => bus.Colour), show.Rig.Pixels),
            Row("pack waveforms", costs.Buses.Sum(bus => bus.Packing), show.Rig.Pixels),
            Row($"wire of {slowest.Budget.Bus}", slowest.Wire, slowest.Budget.Outputs.Sum(each => each.Pixels)),
        ]);

        output.WriteLine(costs.WireRate < costs.ProcessorRate
            ? $"\nHighest frame rate: {costs.WireRate:0.0} fps, limited by the wire of {slowest.Budget.Bus}. "
                + $"The processor could do {costs.ProcessorRate:0}."
            : $"\nHighest frame rate: {costs.ProcessorRate:0.0} fps, limited by the processor. The wires could do {costs.WireRate:0}.");
        output.WriteLine(
            $"At the show's {show.Rate.PerSecond} fps these stages take {costs.Work * show.Rate.PerSecond * 100:0.0}% of one core; "
            + "during a fade two scenes are drawn.");
        return ExitStatus.Done;
    }

    private static string[] Row(string stage, double seconds, int pixels) =>
        [stage, $"{seconds * 1e3,9:0.000} ms", $"{seconds * 1e9 / pixels,8:0.0} ns"];
}
