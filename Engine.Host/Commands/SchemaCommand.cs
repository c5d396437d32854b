using System.CommandLine;
using Cascade.Host.Reference;

namespace Cascade.Host.Commands;

internal sealed class SchemaCommand() : Verb("schema", "Writes the JSON Schema of a show file, for editors.")
{
    public static string Text => ToJson(ShowSchema.Of(BuiltIn.Reader.Describe()));

    public override ExitStatus Execute(ParseResult line, Surroundings surroundings)
    {
        surroundings.Out.WriteLine(Text);
        return ExitStatus.Done;
    }
}
