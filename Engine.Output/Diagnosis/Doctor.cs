using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Diagnosis;

/// <summary>Examines this computer for one show. It changes no file, and may run on any thread while the show plays.</summary>
internal sealed class Doctor
{
    private readonly Show show;
    private readonly HardwareDriverFactory devices;
    private readonly IReadOnlyList<PinClaim> claims;
    private readonly ShowPinsOnBoard pins;

    public Doctor(Show show, HardwareDriverFactory devices)
    {
        this.show = show;
        this.devices = devices;
        claims = ShowPins.Of(show.Context).Claims;
        pins = new(new Board(devices.Hardware), claims);
    }

    /// <summary>Settings that spoil outputs without making them fail, each once. It opens no device.</summary>
    public static IEnumerable<string> WarningsAtStart(Show show, IHardware hardware) =>
        from output in show.Rig.Outputs
        let warning = ((DeviceLink)output.Link).WarningAtStart(output, show, hardware)
        where warning is not null
        group output.Name by warning into alike
        select $"{string.Join(", ", alike.Select(Spelling.Printable))}: {alike.Key}";

    /// <summary>An output that cannot be reached is a finding, so that the others are still looked at.</summary>
    public IReadOnlyList<DoctorFinding> Examine(Output output)
    {
        List<DoctorFinding> findings = [.. ExaminePins(PinOwner.Output(output.Name))];
        try
        {
            // One by one, to keep what was found before a failure.
            foreach (DoctorFinding finding in ((DeviceLink)output.Link).Examine(output, show, devices))
                findings.Add(finding);
        }
        catch (IOException error)
        {
            findings.Add(DoctorFinding.Unreachable(output, error));
        }
        return [.. findings.Select(WithAdviceForWholeShow).OfType<DoctorFinding>()];
    }

    /// <summary>The GPIOs that something else needs too.</summary>
    public IEnumerable<DoctorFinding> ExaminePins(PinOwner owner) =>
        from claim in claims
        where claim.Owner == owner
        from problem in pins.ProblemsOf(claim).DefaultIfEmpty(claim is GpioClaim { IsLane: true } lane ? WhyHeld(lane.Gpio) : null)
        where problem is not null
        select new DoctorFinding(owner.Name, "pins", problem);

    public IEnumerable<HeaderWire> WiresOf(PinOwner owner) => pins.Wires.Where(wire => wire.Owner == owner);

    // Linux would refuse any other use such a pin, and so tell of it. A lane is not asked.
    private string? WhyHeld(int gpio) => devices.Hardware.UserOfGpio(gpio) is { } user ? DeviceErrors.GpioInUse(gpio, user) : null;

    // Opening a device knows nothing of the show's other buses, and may advise a line that takes their pins. If the bus has no pins to
    // go to, that has been said, and the finding is dropped.
    private DoctorFinding? WithAdviceForWholeShow(DoctorFinding finding)
    {
        if (claims.OfType<BusClaim>().FirstOrDefault(claim => claim.Node.Path == finding.MissingDevice) is not { } bus)
            return finding;
        return pins.ProblemsOf(bus).Any()
            ? null
            : finding with { Message = $"{bus.Node.Path} does not exist; {pins.HowToEnable(bus.Node)}" };
    }
}
