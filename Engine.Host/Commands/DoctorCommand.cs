using System.CommandLine;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Commands;

internal sealed class DoctorCommand : Verb
{
    private readonly Argument<string> file = ShowArgument();
    private readonly Option<bool> json = JsonOption();

    public DoctorCommand()
        : base("doctor", "Checks this computer and the chips of a show, and says how to mend what it finds.") => Takes(file, json);

    public override ExitStatus Execute(ParseResult line, Surroundings surroundings)
    {
        using Show show = Load(line.GetRequiredValue(file), surroundings);
        using IHardware hardware = surroundings.OpenHardware();
        IReadOnlyList<Finding> findings = Doctor.Examine(show, hardware);
        if (line.GetValue(json))
            surroundings.Out.WriteLine(ToJson(new { findings }));
        else
            DoctorReport.Write(surroundings.Out, new Board(hardware), show.Rig.Outputs, findings);
        return findings.Count == 0 ? ExitStatus.Done : ExitStatus.Findings;
    }
}
