using System.CommandLine;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.Commands;

/// <summary>Runs a command line, and turns signals into a request to stop and failures into a message and an exit status.</summary>
internal static class CascadeCommand
{
    public static int Run(string[] arguments, Surroundings surroundings)
    {
        var root = new RootCommand("Plays light shows on cascaded pixel installations.");
        foreach (Verb verb in typeof(Verb).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Verb))).Select(Activator.CreateInstance).Cast<Verb>())
        {
            verb.SetAction(line => (int)Execute(verb, line, surroundings));
            root.Add(verb);
        }

        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        int status = parsed.Invoke(new() { Output = parsed.Errors.Count > 0 ? surroundings.Error : surroundings.Out, Error = surroundings.Error, EnableDefaultExceptionHandler = false });
        return parsed.Action is ParseErrorAction ? (int)ExitStatus.BadInput : status;
    }

    private static ExitStatus Execute(Verb verb, ParseResult line, Surroundings surroundings)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(surroundings.Stop);
        PosixSignalRegistration[] signals =
            [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, RequestStop))];
        try
        {
            return verb.Execute(line, surroundings with { Stop = stop.Token });
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return ExitStatus.Done;
        }
        catch (Exception error) when (error is ShowException or BadInputException or OutputException)
        {
            surroundings.Error.WriteLine(error switch
            {
                ShowException => error.Message,
                BadInputException { Place: { } place } => $"{place}: {error.Message}",
                _ => $"cascade: {error.Message}",
            });
            return error is OutputException ? ExitStatus.Hardware : ExitStatus.BadInput;
        }
        finally
        {
            Array.ForEach(signals, signal => signal.Dispose());
        }

        void RequestStop(PosixSignalContext signal)
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !stop.IsCancellationRequested || signal.Signal != PosixSignal.SIGINT;
            stop.Cancel();
        }
    }
}
