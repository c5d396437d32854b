using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Commands;

/// <summary>One of the program's commands. It reports failure by throwing; <see cref="CascadeCommand"/> has the exit statuses.</summary>
internal abstract class CliCommand(string name, string description) : Command(name, description)
{
    private static readonly JsonSerializerOptions JsonStyle = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static string ToJson(object value) => JsonSerializer.Serialize(value, JsonStyle);

    public abstract ExitStatus Execute(ParseResult line, HostEnvironment environment);

    /// <summary>Loads a show, and tells its warnings.</summary>
    protected static Show Load(string path, HostEnvironment environment)
    {
        // On another thread, so that a signal ends the command however long a file takes.
        Show show = Task.Run(() => BuiltInCatalogue.Reader.Load(path)).WaitAsync(environment.Stop).GetAwaiter().GetResult();
        Warn(show.Diagnostics.Warnings, environment);
        return show;
    }

    /// <summary>As <see cref="Load"/>. Outputs alone are enough to commission a rig, but not to see anything.</summary>
    protected static Show LoadToPlay(string path, HostEnvironment environment)
    {
        Show show = Load(path, environment);
        if (show.Programmes.Count == 0)
            Warn([new(new FilePosition(path), "this show has no scenes, so all is dark; add one, as 'cascade init' shows")], environment);
        return show;
    }

    protected static void Warn(IEnumerable<Diagnostic> warnings, HostEnvironment environment)
    {
        foreach (Diagnostic warning in warnings)
            environment.Error.WriteLine(warning.AsWarning);
    }

    protected static Argument<string> ShowArgument() => new("show") { Description = "The show file." };

    protected static Option<bool> JsonOption() => new("--json") { Description = "Write JSON instead of text." };

    protected static Option<string?> PlayOption() => new("--play") { Description = "The scene or playlist to play.", HelpName = "name" };

    /// <summary>An option whose value is written as in a show file.</summary>
    protected static Option<T?> ValueOption<T>(string name, string noun, Func<string, T> parse, string help) where T : struct => new(name)
    {
        Description = help,
        HelpName = noun,
        CustomParser = result =>
        {
            try
            {
                return parse(result.Tokens.Single().Value.Trim());
            }
            catch (BadInputException bad)
            {
                result.AddError($"{name}: {bad.Message}");
                return null;
            }
        },
    };

    protected static Option<TimeSpan?> TimeOption(string name, string help) => ValueOption(name, "time", Quantities.Time, help);

    protected void Takes(params ReadOnlySpan<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols)
        {
            if (symbol is Option option)
                Add(option);
            else
                Add((Argument)symbol);
        }
    }
}
