using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Unattended;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Commissioning;

/// <summary>What <c>doctor</c> found on one output, sensor or trigger. <c>Wiring</c> says what it is and where it is connected.</summary>
internal sealed record Checkup(string Name, string Wiring, IReadOnlyList<Finding> Findings)
{
    public static IReadOnlyList<Checkup> Of(Show show, RealDevices devices) =>
    [
        .. from output in show.Rig.Outputs
           select new Checkup(output.Name, $"{output.Type.Name} on {output.Link.Bus}", Doctor.Examine(output, show, devices)),
        .. from named in show.Parts.Find<Names<Sensor>>()?.Sound ?? []
           select Trying(named.Name.Text, "sensor", named.Value.Node.Path, () => LightMeter.Probe(named.Value, devices.Hardware)),
        .. from named in show.Parts.Find<Names<Trigger>>()?.Sound ?? []
           select Trying(named.Name.Text, "trigger", $"GPIO {named.Value.Pin}", () => TriggerWatch.Probe(named.Value, devices.Hardware)),
    ];

    private static Checkup Trying(string name, string kind, string place, Action probe)
    {
        try
        {
            probe();
            return new(name, $"{kind} on {place}", []);
        }
        catch (Exception error)
        {
            return new(name, $"{kind} on {place}", [new(name, kind, error.Message)]);
        }
    }
}
