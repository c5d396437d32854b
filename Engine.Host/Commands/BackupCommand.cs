using System.CommandLine;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Backups;
using Cascade.Host.SavedState;

namespace Cascade.Host.Commands;

internal sealed class BackupCommand : CliCommand
{
    private readonly Argument<string> file = ShowArgument();
    private readonly Option<string> output = new("--out") { Description = "The archive to write.", HelpName = "file.zip", Required = true };

    public BackupCommand()
        : base("backup", "Packs a show, the files that it names and its saved state into one archive.") => Takes(file, output);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string archive = line.GetRequiredValue(output);
        if (!Spelling.Same(Path.GetExtension(archive), ".zip"))
            throw new BadInputException("a backup is a zip archive; name one, as in --out backup.zip");
        using Show show = Load(line.GetRequiredValue(file), environment);
        var backup = new BackupWriter(show, StateFile.For(show.File, simulated: false, environment.Variable));
        AtomicFile.Write(archive, stream => backup.WriteTo(stream, environment.Stop));
        string files = backup.Files.Count == 1 ? "the show" : $"the show and {backup.Files.Count - 1:N0} more of its files";
        environment.Out.WriteLine(backup.HasState
            ? $"Wrote {archive}: {files}, with its saved state."
            : $"Wrote {archive}: {files}. This user has no saved state for it; for the service's, set STATE_DIRECTORY=/var/lib/cascade.");
        return ExitStatus.Done;
    }
}
