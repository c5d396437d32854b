using System.Net.Sockets;
using Cascade.Core.Inputs;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Threading;
using Cascade.Host;
using Cascade.Outputs.Drivers;

namespace Cascade.Benchmarks.Studies;

/// <summary>
/// A <c>cascade</c> process renders noise and sends it over DDP on loopback; this process receives it in a live layer and plays that
/// on a simulated output. The kernel's work for a packet on loopback counts to the sender.
/// </summary>
internal static class DdpThroughput
{
    private const int Pixels = 100_000, Fps = 40, Seconds = 30;
    private const int PixelsInPacket = 480, PacketsInFrame = (Pixels + PixelsInPacket - 1) / PixelsInPacket;

    public static void Run(TextWriter output)
    {
        string address = $"'{Subject.FreeAddress(SocketType.Dgram)}'";
        string rig = $"fps: {Fps}\noutputs: {{wall: {{protocol: ddp, host: {address}, pixels: {Pixels}}}}}\n";
        using var simulation = new Simulation();
        using var log = new QueuedLog(output.WriteLine);
        using var receiver = new Player(
            BuiltInCatalogue.Reader.Load("receiver.yaml",
                $"{rig}inputs: {{main: {{protocol: ddp, listen: {address}}}}}\n{Scene("live, input: main")}"),
            simulation, log, TimeProvider.System);
        receiver.Start();
        long Packets() => receiver.Show.Extensions.Find<NetworkInputs>()!.All.Single().Status.Packets;

        // The sender plays for a known time, so every frame is accounted for. Processor time is taken from the middle of it.
        using var sender = new Subject(rig + Scene("noise"), "--for", $"{Seconds}s");
        (TimeSpan Wall, TimeSpan Sender, TimeSpan Receiver) SpentAfter(double seconds)
        {
            Thread.Sleep(TimeSpan.FromSeconds(seconds));
            return (MonotonicClock.Now, sender.Now.TotalProcessorTime, Environment.CpuUsage.TotalTime);
        }
        var (before, after) = (SpentAfter(0.2 * Seconds), SpentAfter(0.7 * Seconds));
        sender.Now.WaitForExit();
        Thread.Sleep(100);

        // A run begins and ends with a dark frame.
        const int Due = (Seconds * Fps) + 2;
        var (whole, rest) = Math.DivRem(Packets(), PacketsInFrame);
        TimeSpan wall = after.Wall - before.Wall;
        output.WriteLine($"DDP on loopback, {Pixels:N0} pixels at {Fps} fps for {Seconds} s, {PacketsInFrame} packets a frame");
        output.WriteLine($"Frames due {Due}, received {whole} and {rest} packets, lost {Math.Max(Due - whole, 0)}");
        output.WriteLine(
            $"Of one core: sender {(after.Sender - before.Sender) / wall:P1}, receiver {(after.Receiver - before.Receiver) / wall:P1}");
    }

    private static string Scene(string effect) => $"scenes: {{main: {{layers: [{{effect: {effect}}}]}}}}";
}
