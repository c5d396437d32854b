using System.CommandLine;
using Cascade.Core.Reading;
using Cascade.Host.Backups;
using Cascade.Host.SavedState;

namespace Cascade.Host.Commands;

internal sealed class RestoreCommand : CliCommand
{
    private readonly Argument<string> archive = new("archive") { Description = "The .zip that 'cascade backup' or the console made." };
    private readonly Argument<string> target = new("folder") { Description = "Where to put the show. It is made if it is missing." };

    public RestoreCommand()
        : base("restore", "Unpacks a backup into a folder, and overwrites nothing.") => Takes(archive, target);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string name = line.GetRequiredValue(archive), folder = line.GetRequiredValue(target);
        if (folder.Length == 0 || File.Exists(folder))
            throw new BadInputException($"{Spelling.Quote(folder)} is not a folder; name one, which need not exist yet");
        using var backup = new UnpackedBackup(InputFile.Open(name), name, folder);
        if (backup.Taken(backup.Paths) is [var first, ..] taken)
        {
            throw new BadInputException($"{Path.Join(folder, first)}{(taken.Count > 1 ? $" and {taken.Count - 1} more" : "")} would be "
                + "overwritten, so nothing is restored; name an empty folder");
        }

        string show = Path.Join(folder, backup.Manifest.Show);
        if (backup.State is not null && StateFile.For(show, simulated: false, environment.Variable) is { } state)
            RestoreState(backup.State, state.Location);
        // The show comes last, so that a run that waits for it finds all that it names.
        foreach (string path in backup.Paths.OrderBy(path => path == backup.Manifest.Show))
            backup.MoveIntoPlace(path);
        environment.Out.WriteLine($"Restored {show}.");
        foreach (string note in backup.Notes)
            environment.Error.WriteLine(note);
        return ExitStatus.Done;
    }

    // State that is there already belongs to a show that is gone, so it is kept but does not stand in the way.
    private static void RestoreState(byte[] stored, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        if (File.Exists(path))
            File.Copy(path, path + ".replaced", overwrite: true);
        AtomicFile.Write(path, file => file.Write(stored));
    }
}
