using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Effects.Live;
using Cascade.Host;
using Cascade.Outputs.Simulator;

namespace Cascade.Benchmarks.Network;

/// <summary>
/// A <c>cascade</c> process renders noise and sends it over DDP on loopback; this process receives it in a live layer and plays that
/// on a simulated output. The kernel's work for a packet on loopback counts to the sender.
/// </summary>
internal static class DdpThroughput
{
    private const int Pixels = 100_000, Fps = 40, PixelsInPacket = 480, PacketsInFrame = (Pixels + PixelsInPacket - 1) / PixelsInPacket;

    public static void Run(TextWriter report) => Run(report, TimeSpan.FromSeconds(30));

    public static void Run(TextWriter report, TimeSpan length)
    {
        string address = $"'127.0.0.1:{FreePort()}'",
            rig = $"fps: {Fps}\noutputs: {{wall: {{protocol: ddp, host: {address}, pixels: {Pixels}}}}}\n";
        DirectoryInfo folder = Directory.CreateTempSubdirectory("cascade-");
        try
        {
            string sending = Path.Join(folder.FullName, "sender.yaml");
            File.WriteAllText(sending, rig + "scenes: {main: {layers: [{effect: noise}]}}");
            string input = $"inputs: {{main: {{protocol: ddp, listen: {address}}}}}\n";
            Measure(report, length, sending,
                BuiltIn.Reader.Load("receiver.yaml", rig + input + "scenes: {main: {layers: [{effect: live, input: main}]}}"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Measure(TextWriter report, TimeSpan length, string sending, Show receiving)
    {
        using var simulation = new Simulation();
        using var player = new Player(receiving, simulation, report.WriteLine);
        player.Start();
        long Packets() => receiving.Parts.Find<Inputs>()!.Statistics[0].Packets;

        // The sender plays for a known time, so every frame is accounted for. Processor time is taken from the middle of it.
        using Process sender =
            Process.Start("dotnet", [typeof(BuiltIn).Assembly.Location, "run", sending, "--for", $"{(long)length.TotalMilliseconds}ms"]);
        while (Packets() <= 2 * PacketsInFrame && !sender.HasExited)
            Thread.Sleep(5);
        (TimeSpan Wall, TimeSpan Sender, TimeSpan Receiver) Spent()
        {
            sender.Refresh();
            return (Monotonic.Now, sender.TotalProcessorTime, Environment.CpuUsage.TotalTime);
        }
        Thread.Sleep(length * 0.1);
        var before = Spent();
        Thread.Sleep(length * 0.7);
        var after = Spent();
        sender.WaitForExit();
        Thread.Sleep(100);

        // A run begins and ends with a dark frame.
        long due = (long)(length.TotalSeconds * Fps) + 2;
        var (whole, rest) = Math.DivRem(Packets(), PacketsInFrame);
        TimeSpan wall = after.Wall - before.Wall;
        report.WriteLine(
            $"DDP on loopback, {Pixels:N0} pixels at {Fps} fps for {length.TotalSeconds:0} s, {PacketsInFrame} packets a frame");
        report.WriteLine($"  frames due {due}, received {whole} and {rest} packets, lost {Math.Max(due - whole, 0)}");
        report.WriteLine(
            $"  of one core: sender {(after.Sender - before.Sender) / wall:P1}, receiver {(after.Receiver - before.Receiver) / wall:P1}");
    }

    private static int FreePort()
    {
        using var probe = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)probe.Client.LocalEndPoint!).Port;
    }
}
