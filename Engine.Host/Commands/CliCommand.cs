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
        Show show = UntilStopped(() => BuiltInCatalogue.Reader.Load(path), environment);
        Warn(show.Diagnostics.Warnings, environment);
        return show;
    }

    /// <summary>As <see cref="Load"/>, with the warnings of <see cref="WarningsForPlaying"/>.</summary>
    protected static Show LoadToPlay(string path, HostEnvironment environment)
    {
        Show show = UntilStopped(() => BuiltInCatalogue.Reader.Load(path), environment);
        Warn(WarningsForPlaying(show), environment);
        return show;
    }

    /// <summary>Outputs alone are enough to commission a rig, but not to see anything.</summary>
    protected static IReadOnlyList<Diagnostic> WarningsForPlaying(Show show) => show.Programmes.Count > 0
        ? show.Diagnostics.Warnings
        : [.. show.Diagnostics.Warnings, new(new(show.File), "this show has no scenes, so all is dark; add one, as 'cascade init' shows")];

    /// <summary>Does the work on another thread, so that a signal ends the command however long that takes.</summary>
    protected static T UntilStopped<T>(Func<T> work, HostEnvironment environment) =>
        Task.Run(work).WaitAsync(environment.Stop).GetAwaiter().GetResult();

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
