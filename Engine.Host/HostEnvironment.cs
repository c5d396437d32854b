using System.Text;
using Cascade.Core.Sound.Cards;
using Cascade.Outputs.Hardware;

namespace Cascade.Host;

/// <summary>All that a command touches outside itself and its files. Results go to <c>Out</c>, and all else to <c>Error</c>.</summary>
internal sealed record HostEnvironment(TextWriter Out, TextWriter Error, Func<IHardware> OpenHardware, Func<string, string?> Variable)
{
    /// <summary>Whether <see cref="Out"/> is a terminal that can be drawn on.</summary>
    public bool OutIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>Whether to log details and stack traces.</summary>
    public bool Verbose { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public ISoundCards SoundCards { get; init; } = ISoundCards.OfThisSystem;

    /// <summary>Asks a running command to stop, as a signal does.</summary>
    public CancellationToken Stop { get; init; }

    public static HostEnvironment OfThisProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool canDraw = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.Out, new BestEffortWriter(Console.Error), () => new LinuxHardware(), Environment.GetEnvironmentVariable)
        {
            OutIsTerminal = canDraw && !Console.IsOutputRedirected,
            ErrorIsTerminal = canDraw && !Console.IsErrorRedirected,
        };
    }
}
