using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Unattended;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Commissioning;

/// <summary>What <c>doctor</c> found on one output, sensor or trigger. <c>Wiring</c> says what it is and where it is connected.</summary>
internal sealed record DeviceFindings(string Name, string Wiring, IReadOnlyList<DoctorFinding> Findings)
{
    public static IReadOnlyList<DeviceFindings> Of(Show show, HardwareDriverFactory devices) =>
    [
        .. from output in show.Rig.Outputs
           select new DeviceFindings(output.Name, $"{output.Type.Name} on {output.Link.Bus}", Doctor.Examine(output, show, devices)),
        .. from named in show.Extensions.Find<NameTable<LightSensor>>()?.Valid ?? []
           select Trying(named.Name.Text, "sensor", named.Value.Node.Path, () => Bh1750Reader.Probe(named.Value, devices.Hardware)),
        .. from named in show.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []
           select Trying(named.Name.Text, "trigger", $"GPIO {named.Value.Pin}", () => TriggerMonitor.Probe(named.Value, devices.Hardware)),
    ];

    private static DeviceFindings Trying(string name, string kind, string place, Action probe)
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
