using System.CommandLine;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Commands;

internal sealed class DoctorCommand : CliCommand
{
    private readonly Argument<string> file = ShowArgument();
    private readonly Option<bool> json = JsonOption();

    public DoctorCommand()
        : base("doctor", "Checks this computer and the chips of a show, and says how to fix what it finds.") => Takes(file, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        using Show show = Load(line.GetRequiredValue(file), environment);
        using var devices = new HardwareDriverFactory(environment.OpenHardware());
        IReadOnlyList<DeviceFindings> examined = [.. DeviceFindings.Of(show, devices), .. SoundFindings.Of(show, environment.SoundCards)];
        IReadOnlyList<ListedSoundCard> soundCards = SoundFindings.List(environment.SoundCards);
        DoctorFinding[] findings = [.. examined.SelectMany(device => device.Findings)];
        if (line.GetValue(json))
            environment.Out.WriteLine(ToJson(new { findings, soundCards }));
        else
            DoctorReport.Write(environment.Out, new Board(devices.Hardware), examined, soundCards);
        return findings.Length == 0 ? ExitStatus.Done : ExitStatus.Findings;
    }
}
