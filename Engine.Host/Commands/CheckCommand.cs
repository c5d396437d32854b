using System.CommandLine;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Commands;

internal sealed class CheckCommand : CliCommand
{
    private readonly Argument<string> file = ShowArgument();
    private readonly Option<bool> json = JsonOption();

    public CheckCommand()
        : base("check", "Validates a show without hardware, and works out each bus's load and each output's current.") => Takes(file, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        using Show show = Load(line.GetRequiredValue(file), environment);
        IReadOnlyList<BusLoadEstimate> buses = BusLoadEstimate.Of(show);
        Diagnostic[] overloads = [.. buses.Select(bus => bus.Warning).OfType<Diagnostic>()];
        Warn(overloads, environment);

        if (line.GetValue(json))
            environment.Out.WriteLine(ToJson(Report(show, buses, [.. show.Diagnostics.Warnings, .. overloads])));
        else
            Describe(show, buses, environment.Out);
        return ExitStatus.Done;
    }

    private static object Report(Show show, IEnumerable<BusLoadEstimate> buses, Diagnostic[] warnings) => new
    {
        show.Name,
        Fps = show.Rate.PerSecond,
        Outputs = show.Rig.Outputs.ToDictionary(output => output.Name, output => new
        {
            Type = output.Type.Name,
            output.Link.Bus,
            output.Pixels,
            Channels = output.Map.Values,
            output.WorstMilliamps,
            output.Colour.MaxMilliamps,
        }),
        Supplies = show.Rig.Supplies.ToDictionary(supply => supply.Name,
            supply => new { Outputs = supply.Outputs.Select(output => output.Name), supply.WorstMilliamps, supply.MaxMilliamps }),
        Buses = buses.ToDictionary(
            bus => bus.Bus, bus => new { WireMilliseconds = bus.WireTime.TotalMilliseconds, bus.Load, bus.HighestRate }),
        Wires = ShowPins.Of(show.Context).Wires,
        Variables = VariableReport.Rows(show.Variables),
        Music = MusicReport.Rows(show),
        Warnings = warnings.Select(warning => warning.ToString()),
    };

    private static void Describe(Show show, IEnumerable<BusLoadEstimate> buses, TextWriter output)
    {
        output.WriteLine(
            $"{Spelling.Printable(show.Name)}: no errors. {show.Rig.Pixels} pixels at {Quantities.Format(show.Rate.PerSecond)} fps.\n");
        TextTable.Write(output, ["output", "type", "bus", "pixels", "worst current"],
            show.Rig.Outputs.Select(each => new[] { each.Name, each.Type.Name, each.Link.Bus, $"{each.Pixels}", Current(each) }));
        output.WriteLine();
        DescribeSupplies(show.Rig.Supplies, output);
        TextTable.Write(output, ["bus", "wire time", "load", "highest rate"],
            buses.Select(bus =>
                new[] { bus.Bus, $"{bus.WireTime.TotalMilliseconds:0.00} ms", $"{bus.Load * 100:0}%", $"{bus.HighestRate:0.0} Hz" }));
        DescribeWires(ShowPins.Of(show.Context).Wires, output);
        VariableReport.Write(show.Variables, output);
        MusicReport.Write(show, output);
        foreach (string note in SetUpNotes.Of(show))
            output.WriteLine($"\n{WrappedText.Wrap(Spelling.Printable($"Note: {note}"), "")}");
    }

    private static void DescribeWires(IReadOnlyList<HeaderWire> wires, TextWriter output)
    {
        if (wires.Count == 0)
            return;
        output.WriteLine();
        TextTable.Write(output, ["wire of", "for", "GPIO", "header pin"],
            from wire in wires
            group wire by wire.Owner into ofOne
            from wire in ofOne
            let role = wire.Board is null ? wire.Role : $"{wire.Role}, on a {wire.Board}"
            select new[] { wire.Owner.Name, role, $"{wire.Gpio}", $"{wire.HeaderPin}" });
    }

    private static string Current(double? worstMilliamps, double? maxMilliamps) => (worstMilliamps, maxMilliamps) switch
    {
        ({ } worst, { } limit) when limit < worst => $"{Amps(limit)} (limited from {Amps(worst)})",
        ({ } worst, _) => Amps(worst),
        _ => "unknown",
    };

    private static string Current(Output output) => Current(output.WorstMilliamps, output.Colour.MaxMilliamps);

    private static void DescribeSupplies(IReadOnlyList<Supply> supplies, TextWriter output)
    {
        if (supplies.Count == 0)
            return;
        TextTable.Write(output, ["supply", "outputs", "max-current", "worst current"], supplies.Select(supply => new[]
        {
            supply.Name, $"{supply.Outputs.Count}", Amps(supply.MaxMilliamps), Current(supply.WorstMilliamps, supply.MaxMilliamps),
        }));
        output.WriteLine();
    }

    private static string Amps(double milliamps) => milliamps < 1000 ? $"{milliamps:0} mA" : $"{milliamps / 1000:0.00} A";
}
