using System.CommandLine;
using Cascade.Core.Shows;
using Cascade.Host.Running;
using Cascade.Host.Unattended;
using Cascade.Host.Web;

namespace Cascade.Host.Commands;

internal sealed class RunCommand : CliCommand
{
    private readonly Argument<string> file = ShowArgument();
    private readonly Option<string?> play = PlayOption();
    private readonly Option<TimeSpan?> length = TimeOption("--for", "Stop after this long, counted from the first frame.");
    private readonly Option<bool> simulate =
        new("--simulate") { Description = "Play on models of the chips, and show them here. Opens no device and sends no packet." };
    private readonly Option<string?> web = new("--web")
    {
        Description = "Serve the console, on 127.0.0.1:8080 unless an address is given.",
        HelpName = "host:port",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public RunCommand()
        : base("run", "Plays a show until it is stopped.") => Takes(file, play, length, simulate, web);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        Show show = LoadToPlay(line.GetRequiredValue(file), environment);
        using var host = new RunHost(show, line.GetValue(play), line.GetValue(simulate), environment);
        string? address = line.GetResult(web) is null ? null : line.GetValue(web) ?? "";
        host.Own(RemoteControls.Start(host.Run, address, restoreChoice: line.GetValue(play) is null));
        host.Open(line.GetValue(length));
        host.Own(BackgroundServices.Start(host.Run));
        host.WaitForEnd();
        return ExitStatus.Done;
    }
}
