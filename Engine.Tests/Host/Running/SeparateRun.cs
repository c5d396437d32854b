using System.Diagnostics;
using Cascade.Tests.Host.Web;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Host.Running;

/// <summary><c>cascade run</c> as a process of its own, sending DDP to loopback. Disposing kills it without warning.</summary>
internal sealed class SeparateRun : IDisposable
{
    private readonly Peer receiver = new();
    private readonly Process process;

    public SeparateRun(Folder folder, string more = "")
    {
        string output = $"outputs:\n  out: {{protocol: ddp, host: {receiver.Host}, pixels: 1}}";
        process = Process.Start(new ProcessStartInfo("dotnet", [Cli.Program, "run", folder.WriteShow(output, LiveRun.RedAndBlue, more)])
        {
            RedirectStandardError = true,
            Environment = { ["STATE_DIRECTORY"] = folder["state"] },
        })!;
    }

    public int Id => process.Id;

    public void WaitForFrames(int count) => receiver.Receive(count);

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        receiver.Dispose();
    }
}
