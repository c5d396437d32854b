using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Cascade.Host;

namespace Cascade.Benchmarks.Studies;

/// <summary>The cascade program in a process and a folder of its own. The variable CASCADE names another build than this one's.</summary>
internal sealed class Subject : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("cascade-");
    private readonly Process process;

    public Subject(string show, params string[] options)
    {
        Save(show);
        string[] program =
            Environment.GetEnvironmentVariable("CASCADE") is { } built ? [built] : ["dotnet", typeof(HostEnvironment).Assembly.Location];
        process = Process.Start(new ProcessStartInfo(program[0], [.. program[1..], "run", ShowFile, .. options])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["XDG_STATE_HOME"] = folder.FullName },
        })!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>With its figures read anew.</summary>
    public Process Now
    {
        get
        {
            process.Refresh();
            return process;
        }
    }

    private string ShowFile => Path.Join(folder.FullName, "show.yaml");

    /// <summary>A port on loopback that nothing has now.</summary>
    public static string FreeAddress(SocketType type)
    {
        using var probe = new Socket(AddressFamily.InterNetwork, type, ProtocolType.Unspecified);
        probe.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return $"{probe.LocalEndPoint}";
    }

    public void Save(string show) => File.WriteAllText(ShowFile, show);

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }
}
