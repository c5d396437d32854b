using System.ComponentModel;
using Cascade.Core.Playback.Buses;

namespace Cascade.Host.Web.Viewing;

internal sealed record OutputStatus(
    bool Healthy,
    string? Problem,
    [property: Description("Frames sent a second.")] double RefreshRate,
    [property: Description("The share of the time for which it keeps its bus busy, from 0 to 1.")] double Load,
    [property: Description("Estimated from the datasheet; null where there is none.")] double? Amps,
    [property: Description("The factor that its current limit or its supply applies; 1 for none.")] double Limited,
    [property: Description("It is silent on purpose, by when-dark: release.")] bool Released)
{
    public static OutputStatus Of(OutputRunner runner)
    {
        string? problem = runner.Problem;
        OutputStatistics figures = runner.Statistics;
        return new(problem is null, problem, Math.Round(figures.RefreshRate, 1), Math.Round(figures.Load, 3),
            figures.Milliamps is { } milliamps ? Math.Round(milliamps / 1000, 4) : null, Math.Round(figures.Limited, 4),
            runner.Connection.IsReleased);
    }
}

internal sealed record SupplyStatus(
    [property: Description("What its working outputs draw together, estimated from the datasheets.")] double Amps,
    [property: Description("Its max-current.")] double MaxAmps,
    [property: Description("The factor that it applies to all its outputs; 1 for none.")] double Limited,
    IReadOnlyList<string> Outputs)
{
    public static SupplyStatus Of(SupplyDivider divider, IReadOnlyDictionary<string, OutputStatus> outputs)
    {
        string[] names = [.. divider.Supply.Outputs.Select(output => output.Name)];
        double amps = names.Sum(name => outputs.GetValueOrDefault(name)?.Amps ?? 0);
        return new(Math.Round(amps, 4), divider.Supply.MaxMilliamps / 1000, Math.Round(divider.Gain, 4), names);
    }
}
