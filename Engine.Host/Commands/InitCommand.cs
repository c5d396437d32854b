using System.CommandLine;
using Cascade.Core.Reading;

namespace Cascade.Host.Commands;

internal sealed class InitCommand : CliCommand
{
    // The starter show names it in its first line.
    private const string SchemaFile = "cascade.schema.json";

    private readonly Argument<string> file = new("show") { Description = "The show file to make.", DefaultValueFactory = _ => "show.yaml" };

    public InitCommand()
        : base("init", "Writes a show to start from, and the schema that lets an editor complete it.") => Takes(file);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string named = line.GetRequiredValue(file), path = Directory.Exists(named) ? Path.Join(named, "show.yaml") : named;
        if (Path.Exists(path))
            throw new BadInputException($"{path} already exists, and is left as it is; name another file, as in 'cascade init other.yaml'");

        using Stream starter = typeof(InitCommand).Assembly.GetManifestResourceStream("starter.yaml")!;
        AtomicFile.Write(path, starter.CopyTo, overwrite: false);
        string schema = Path.Join(Path.GetDirectoryName(path), SchemaFile);
        if (!Path.Exists(schema))
            AtomicFile.WriteText(schema, SchemaCommand.Text + "\n", overwrite: false);

        environment.Out.WriteLine($"Wrote {path}. To see it: cascade run {Spelling.AsArgument(path)} --simulate");
        return ExitStatus.Done;
    }
}
