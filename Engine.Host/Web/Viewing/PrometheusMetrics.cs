using System.Text;
using Cascade.Core.Inputs;
using Cascade.Core.Reading;

namespace Cascade.Host.Web.Viewing;

/// <summary>A <see cref="RunStatus"/> in Prometheus's text format.</summary>
internal static class PrometheusMetrics
{
    public const string MediaType = "text/plain; version=0.0.4; charset=utf-8";

    public static string Of(RunStatus status)
    {
        var text = new StringBuilder();
        Add("frames_total", "Frames rendered since the start.", [("", status.Frames)]);
        Add("brightness_ratio", "The console's brightness.", [("", status.Brightness)]);
        Add("blackout", "1 during a blackout.", [("", status.Blackout ? 1 : 0)]);
        Add("notices", "Things that are wrong besides the outputs.", [("", status.Notices.Count)]);
        Add("playing", "1 for what plays.", status.Playing is { } name ? [(Label("name", name), 1)] : []);
        Add("takeover", "1 while the top level covers the zones.", [("", status.Takeover ? 1 : 0)]);
        AddForZones("zone_brightness_ratio", "The console's brightness for the zone.", zone => zone.Brightness);
        AddForZones("zone_blackout", "1 during the zone's own blackout.", zone => zone.Blackout ? 1 : 0);
        Add("zone_playing", "1 for what the zone plays.",
            from zone in status.Zones
            where zone.Value.Playing is not null
            select (Labels(("zone", zone.Key), ("name", zone.Value.Playing!)), (double?)1));
        AddForOutputs("output_healthy", "1 while the output works.", output => output.Healthy ? 1 : 0);
        AddForOutputs("output_refresh_hertz", "Frames sent a second.", output => output.RefreshRate);
        AddForOutputs("output_load_ratio", "The share of the time for which it keeps its bus busy.", output => output.Load);
        AddForOutputs("output_current_amperes", "Its current, estimated from the datasheet.", output => output.Amps);
        AddForOutputs("output_limited_ratio", "The factor that its current limit or supply applies.", output => output.Limited);
        AddForSupplies("supply_current_amperes", "What its outputs draw together.", supply => supply.Amps);
        AddForSupplies("supply_max_current_amperes", "Its max-current.", supply => supply.MaxAmps);
        AddForSupplies("supply_limited_ratio", "The factor that it applies to its outputs.", supply => supply.Limited);
        AddForInputs("input_signal", "1 while the input receives.", input => input.Signal ? 1 : 0);
        AddForInputs("input_packets_total", "Packets received.", input => input.Packets);
        AddForInputs("input_malformed_packets_total", "Packets that made no sense.", input => input.Malformed);
        AddForInputs("input_dropped_packets_total", "Packets dropped, for any cause.", input => input.Dropped.Values.Sum());
        AddForInputs("input_packet_age_seconds", "The time since its last packet.",
            input => input.Senders is [var last, ..] ? last.Age : null);
        return text.ToString();

        void AddForZones(string name, string help, Func<ZoneStatus, double?> value) =>
            Add(name, help, status.Zones.Select(zone => (Label("zone", zone.Key), value(zone.Value))));

        void AddForInputs(string name, string help, Func<InputStatus, double?> value) =>
            Add(name, help, status.Inputs.Select(input => (Label("input", input.Key), value(input.Value))));

        void AddForOutputs(string name, string help, Func<OutputStatus, double?> value) =>
            Add(name, help, status.Outputs.Select(output => (Label("output", output.Key), value(output.Value))));

        void AddForSupplies(string name, string help, Func<SupplyStatus, double?> value) =>
            Add(name, help, status.Supplies.Select(supply => (Label("supply", supply.Key), value(supply.Value))));

        void Add(string name, string help, IEnumerable<(string Labels, double? Value)> samples)
        {
            string type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
            text.Append(null, $"# HELP cascade_{name} {help}\n# TYPE cascade_{name} {type}\n");
            foreach (var (labels, value) in samples.Where(sample => sample.Value is not null))
                text.Append(null, $"cascade_{name}{labels} {Quantities.Format(value!.Value)}\n");
        }
    }

    private static string Label(string name, string value) => Labels((name, value));

    private static string Labels(params (string Name, string Value)[] labels) =>
        $"{{{string.Join(',', labels.Select(label => $"{label.Name}=\"{Escape(label.Value)}\""))}}}";

    private static string Escape(string value) => value.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n");
}
