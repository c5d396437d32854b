using System.ComponentModel;
using System.Diagnostics;
using Cascade.Core.Reading;

namespace Cascade.Core.Sound.Decoding;

/// <summary>A running <c>ffmpeg</c>, which is optional. Disposing it ends the process.</summary>
internal sealed class Ffmpeg : IDisposable
{
    private readonly Process process;
    private volatile string? firstError;

    private Ffmpeg(Process process)
    {
        this.process = process;
        process.ErrorDataReceived += (_, line) => firstError ??= line.Data;
        process.BeginErrorReadLine();
    }

    public Stream Output => process.StandardOutput.BaseStream;

    /// <summary>Starts it from the PATH. <paramref name="purpose"/> completes "… needs ffmpeg".</summary>
    /// <exception cref="BadInputException">It is not installed.</exception>
    public static Ffmpeg Start(string purpose, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo("ffmpeg", ["-nostdin", "-v", "error", .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        try
        {
            return new(Process.Start(start)!);
        }
        catch (Win32Exception)
        {
            throw new BadInputException($"{purpose} needs ffmpeg, which is not installed; install it, as with sudo apt install ffmpeg");
        }
    }

    /// <summary>Writes to its input; false if it has ended.</summary>
    public bool TryWrite(ReadOnlySpan<byte> bytes)
    {
        try
        {
            process.StandardInput.BaseStream.Write(bytes);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>Ends its input, and waits for its end. Null if it succeeded, else its own words.</summary>
    public string? WaitForFailure()
    {
        process.StandardInput.BaseStream.Dispose();
        process.WaitForExit();
        return process.ExitCode == 0 ? null : firstError ?? $"it ended with status {process.ExitCode}";
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.StandardInput.BaseStream.Dispose();
        Output.Dispose();
        process.Dispose();
    }
}
