using System.CommandLine;
using Cascade.Core.Writing;

namespace Cascade.Host.Commands;

internal sealed class SchemaCommand() : CliCommand("schema", "Writes the JSON Schema of a show file, for editors.")
{
    public static string Text => ShowSchema.TextOf(BuiltInCatalogue.Reader.Describe());

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        environment.Out.WriteLine(Text);
        return ExitStatus.Done;
    }
}
