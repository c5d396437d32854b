using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Custom;

/// <summary>An output whose driver the playing program brings. Nothing is known of its wire.</summary>
internal sealed record CustomOutputLink(OutputSettings Settings, Func<OutputSettings, ICustomOutput> Open) : OutputLink
{
    public override string Bus => Settings.Device ?? Settings.Name;

    public override TimeSpan WireTime => TimeSpan.Zero;

    public static OutputType TypeOf(string chip, string help, Func<OutputSettings, ICustomOutput> open) => new("chip", chip, help,
        section => new Wiring(section.Optional("device", ScalarParsers.Text, "Where the lights are, for the driver.")?.Value, open));

    private sealed class Wiring(string? device, Func<OutputSettings, ICustomOutput> open) : OutputWiring
    {
        public override OutputLink Complete(OutputPlan plan) =>
            new CustomOutputLink(new(plan.Name, device, plan.Order.Letters, plan.Map.Channels), open);
    }
}
