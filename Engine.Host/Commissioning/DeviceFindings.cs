using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Commissioning;

/// <summary>
/// What <c>doctor</c> found on one output, sensor or trigger. <c>Description</c> says what it is and where it is connected.
/// </summary>
internal sealed record DeviceFindings(
    string Name, string Description, IReadOnlyList<HeaderWire> Wires, IReadOnlyList<DoctorFinding> Findings)
{
    public static IReadOnlyList<DeviceFindings> Of(Show show, HardwareDriverFactory devices)
    {
        var doctor = new Doctor(show, devices);
        return
        [
            .. from output in show.Rig.Outputs
               select new DeviceFindings(output.Name, $"{output.Type.Name} on {output.Link.Bus}",
                   [.. doctor.WiresOf(PinOwner.Output(output.Name))], doctor.Examine(output)),
            .. from named in show.Extensions.Find<NameTable<LightSensor>>()?.Valid ?? []
               select Probed(PinOwner.Sensor(named.Name.Text), named.Value.Node.Path,
                   () => Bh1750Reader.Probe(named.Value, devices.Hardware)),
            .. from named in show.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []
               where named.Value.Pin is not null
               select Probed(PinOwner.Trigger(named.Name.Text), $"GPIO {named.Value.Pin}",
                   () => TriggerMonitor.Probe(named.Value.Pin!.Value, devices.Hardware)),
        ];

        DeviceFindings Probed(PinOwner owner, string place, Action probe)
        {
            List<DoctorFinding> findings = [.. doctor.ExaminePins(owner)];
            try
            {
                // Opening a pin that a bus has would take it from the bus.
                if (findings.Count == 0)
                    probe();
            }
            catch (Exception error)
            {
                findings.Add(new(owner.Name, owner.Kind, error.Message));
            }
            return new(owner.Name, $"{owner.Kind} on {place}", [.. doctor.WiresOf(owner)], findings);
        }
    }
}
