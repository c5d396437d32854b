using System.CommandLine;
using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Reloading;
using Cascade.Host.Running;
using Cascade.Host.SavedState;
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

    private readonly Option<bool> keepGoing = new("--keep-going")
    {
        Description = "Start despite errors: without a layer whose file is bad, or with the last show that loaded.",
    };

    private readonly Option<bool> sound = new("--sound") { Description = "With --simulate: use the sound cards anyway." };

    private readonly Option<bool> setup = new("--setup")
    {
        Description = "With --web: make the show in the console if its file does not exist, and run on while no output works.",
    };

    public RunCommand()
        : base("run", "Plays a show until it is stopped.") => Takes(file, play, length, simulate, sound, web, keepGoing, setup);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string path = line.GetRequiredValue(file);
        bool setsUp = line.GetValue(setup);
        if (setsUp && line.GetResult(web) is null)
            throw new BadInputException("--setup takes place in the console; add --web");
        bool keepsGoing = line.GetValue(keepGoing), simulates = line.GetValue(simulate);
        ShowReader reader = keepsGoing ? new(BuiltInCatalogue.Catalogue) { KeepsGoing = true } : BuiltInCatalogue.Reader;
        LastGoodShow? lastGood = keepsGoing && path.Length > 0 && StateFile.For(path, simulates, environment.Variable) is { } state
            ? new(state)
            : null;
        FirstLoad load = (setsUp ? SetupPlaceholderShow.Load(path, reader) : null)
            ?? UntilStopped(() => FirstLoad.Of(path, reader, lastGood), environment);

        string? asked = line.GetValue(play), played = keepsGoing ? load.Show.Find(asked)?.Name : asked;
        using var host = new RunHost(load.Show, played, simulates, environment, line.GetValue(sound));
        ReportProblems(load, lostPlay: played is null ? asked : null, host.Run);
        string? address = line.GetResult(web) is null ? null : line.GetValue(web) ?? "";
        host.Own(RemoteControls.Start(host.Run, address, restoreChoice: played is null, keepsGoing));
        try
        {
            host.Open(line.GetValue(length));
        }
        catch (OutputException) when (setsUp)
        {
            // The console is where the user learns why, and corrects it. The outputs are tried again meanwhile.
        }
        if (lastGood is not null)
            host.Run.Player.ShowReplaced += edited => lastGood.Keep(edited, host.Run.Player.Notices);
        host.Own(BackgroundServices.Start(host.Run, load));
        lastGood?.Keep(host.Run.Player.Show, host.Run.Player.Notices);
        host.WaitForEnd();
        return ExitStatus.Done;
    }

    // Through the run's log, so that a terminal or a journal that is blocked cannot keep the lights from starting.
    private static void ReportProblems(FirstLoad load, string? lostPlay, RunContext run)
    {
        if (load.IsFirstStart)
            run.Log.Info("there is no show yet; open the console to set the lights up");
        else if (WarningsForPlaying(load.Show) is [_, ..] warnings)
            run.Log.Warn(string.Join('\n', warnings.Select(warning => warning.AsWarning)));
        if (load.Failure is var (errors, _))
            run.Player.Notices.Report(ShowReloader.EditNotice, $"the show has errors, so the last one that loaded plays\n{errors}");
        if (lostPlay is not null)
            run.Player.Notices.Report("--play", $"the show has nothing called {Spelling.Quote(lostPlay)}, so it plays as without --play");
    }
}
