using System.CommandLine;
using Cascade.Core.Reading;
using Cascade.Host.Importing;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Commands;

internal sealed class ImportCommand : CliCommand
{
    private readonly Argument<string> source = new("folder-or-file") { Description = "An xLights show folder, or WLED's cfg.json." };
    private readonly Option<string> file = new("--out") { Description = "The show file to make.", HelpName = "show", Required = true };
    private readonly Option<bool> json = JsonOption();

    public ImportCommand()
        : base("import", "Makes a show of an xLights show folder or a WLED configuration.") => Takes(source, file, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string path = line.GetRequiredValue(file);
        if (Path.GetFileName(path).Length == 0 || Directory.Exists(path))
            throw new BadInputException($"--out: {Spelling.Quote(path)} is not the name of a file; write one such as show.yaml");
        ImportedShow.RefuseToOverwrite(path);
        ImportedShow show = ShowImporter.Import(line.GetRequiredValue(source), path);
        Warn(show.Save(), environment);
        environment.Out.WriteLine(line.GetValue(json) ? ToJson(show.Report) : Summary(show.Report, path));
        return ExitStatus.Done;
    }

    private static string Summary(ImportReport report, string path)
    {
        int pixels = report.Models.Sum(model => model.Pixels);
        string models = pixels == 0 ? "" : $": {report.Models.Count:N0} of xLights' models, with {pixels:N0} pixels";
        string[] lines =
        [
            .. report.Skipped.Select(item => $"Left out {Spelling.Quote(item.Name)}: {item.Reason}."),
            .. report.Notes.Select(note => $"Note: {note}."),
            $"Wrote {path}{models}.",
            $"To see it without sending anything: cascade run {Spelling.AsArgument(path)} --simulate",
        ];
        return string.Join('\n', lines.Select(Spelling.Printable));
    }
}
