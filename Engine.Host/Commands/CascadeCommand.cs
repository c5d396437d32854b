using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.Commands;

/// <summary>Runs a command line, and turns failures into a message and an exit status.</summary>
internal static class CascadeCommand
{
    public static int Run(string[] arguments, HostEnvironment environment)
    {
        var root = new RootCommand("Plays light shows on cascaded pixel installations.");
        var verbose = new Option<bool>("--verbose") { Description = "Log details, and the stack trace of each error.", Recursive = true };
        root.Add(verbose);
        CliCommand[] verbs =
        [
            new InitCommand(), new RunCommand(), new CheckCommand(), new RenderCommand(), new DoctorCommand(),
            new TestCommand(), new ScheduleCommand(), new EffectsCommand(), new SchemaCommand(), new BenchCommand(),
            new BackupCommand(), new RestoreCommand(),
            new AnalyseCommand(), new ImportCommand(),
        ];
        foreach (CliCommand verb in verbs)
        {
            verb.SetAction(line => (int)Execute(verb, line, environment with { Verbose = line.GetValue(verbose) }));
            root.Add(verb);
        }

        ParseResult parsed =
            root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not ParseErrorAction)
            return parsed.Invoke(new() { Output = environment.Out, Error = environment.Error, EnableDefaultExceptionHandler = false });

        environment.Error.WriteLine(parsed.CommandResult.Command is CliCommand misused
            ? $"{string.Join('\n', parsed.Errors.Select(Explain))}\nSee 'cascade {misused.Name} --help'."
            : $"cascade: {ScalarParsers.Unknown("command", arguments[0], root.Subcommands.Select(verb => verb.Name)).Message}");
        return (int)ExitStatus.BadInput;
    }

    // An option such as --web takes the word after it, even if that was meant as the show.
    private static string Explain(ParseError error) => error.SymbolResult is ArgumentResult { Argument.Name: "show", Tokens: [] }
        ? "cascade: no show file is named; write it straight after the command, before the options"
        : error.Message;

    private static ExitStatus Execute(CliCommand verb, ParseResult line, HostEnvironment environment)
    {
        try
        {
            return verb.Execute(line, environment);
        }
        catch (OperationCanceledException) when (environment.Stop.IsCancellationRequested)
        {
            return ExitStatus.Done;
        }
        catch (Exception error) when (error is ShowException or BadInputException or OutputException)
        {
            environment.Error.WriteLine(error switch
            {
                ShowException => error.Message,
                BadInputException { Place: { } place } => $"{place}: {error.Message}",
                _ => $"cascade: {error.Message}",
            });
            return error is OutputException ? ExitStatus.Hardware : ExitStatus.BadInput;
        }
        catch (Exception error)
        {
            environment.Error.WriteLine($"cascade: {WhyFailed(error)}");
            if (environment.Verbose)
                environment.Error.WriteLine(error);
            return ExitStatus.Failed;
        }
    }

    private static string WhyFailed(Exception error) => error.GetBaseException() switch
    {
        OutOfMemoryException => "there is not enough memory; use fewer pixels or layers",
        Exception system and (IOException or UnauthorizedAccessException) => system.Message,
        var defect => $"this is a bug in Cascade; please report it, with the show and the output of --verbose: "
            + $"{defect.GetType().Name} in {defect.TargetSite?.DeclaringType?.Name}.{defect.TargetSite?.Name}: {defect.Message}",
    };
}
