using Cascade.Host;
using Cascade.Host.Commands;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Harness;

/// <summary>The outcome of a command line, run in this process.</summary>
internal sealed record Cli(int Status, string Out, string Error)
{
    /// <summary>The built program, for tests that need a process of its own: <c>dotnet Program …</c>.</summary>
    public static string Program { get; } = typeof(HostEnvironment).Assembly.Location;

    public static Cli Run(params string[] arguments) => Run(null, _ => null, arguments);

    public static Cli Run(IHardware? hardware, params string[] arguments) => Run(hardware, _ => null, arguments);

    public static Cli Run(Func<string, string?> variable, params string[] arguments) => Run(null, variable, arguments);

    private static Cli Run(IHardware? hardware, Func<string, string?> variable, string[] arguments)
    {
        using StringWriter output = new(), error = new();
        var environment = new HostEnvironment(
            TextWriter.Synchronized(output), TextWriter.Synchronized(error), () => hardware ?? new LinuxHardware(), variable)
        {
            Stop = TestContext.Current.CancellationToken,
        };
        int status = CascadeCommand.Run(arguments, environment);
        return new(status, output.ToString().ReplaceLineEndings("\n"), error.ToString().ReplaceLineEndings("\n"));
    }
}
