using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Cascade.Benchmarks.Studies;

/// <summary>How soon and how evenly frames leave the program, and what it costs between them, as a receiver on loopback sees it.</summary>
internal static class Pacing
{
    private const int Fps = 60, Seconds = 30, FirstSeconds = 5, DdpHeader = 10;

    public static void Run(TextWriter output)
    {
        using var receiver = new Socket(SocketType.Dgram, ProtocolType.Udp) { ReceiveTimeout = 30_000 };
        receiver.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var clock = Stopwatch.StartNew();
        using var cascade = new Subject($$$"""
            fps: {{{Fps}}}
            outputs: {wall: {protocol: ddp, host: "127.0.0.1:{{{((IPEndPoint)receiver.LocalEndPoint!).Port}}}", pixels: 480}}
            scenes: {a: {layers: [{effect: noise}]}, b: {layers: [{effect: clouds}, {effect: comet}]}, c: {layers: [{effect: caustics}]}}
            playlists:
              all: {cues: [{scene: a, for: 1s}, {scene: b, for: 1s, fade: 0.5s, transition: wipe}, {scene: c, for: 1s, fade: 0.5s}]}
            """);

        byte[] packet = new byte[1500];
        List<double> arrivals = new(Fps * Seconds);
        TimeSpan usedBefore = default;
        while (arrivals.Count < Fps * Seconds)
        {
            if (packet.AsSpan(DdpHeader..Math.Max(receiver.Receive(packet), DdpHeader)).ContainsAnyExcept((byte)0))
                arrivals.Add(clock.Elapsed.TotalMilliseconds);
            if (arrivals.Count == Fps * FirstSeconds)
                usedBefore = cascade.Now.TotalProcessorTime;
        }
        double share = (cascade.Now.TotalProcessorTime - usedBefore).TotalSeconds / (Seconds - FirstSeconds);

        double[] errors = [.. arrivals.Zip(arrivals.Skip(1), (earlier, later) => Math.Abs(later - earlier - (1000.0 / Fps)))];
        output.WriteLine($"First lit frame: {arrivals[0]:0} ms after the process was started");
        output.WriteLine($"Rate: {1000 * (arrivals.Count - 1) / (arrivals[^1] - arrivals[0]):0.000} fps for {Fps}");
        output.WriteLine($"Error of an interval in the first {FirstSeconds} s: {Spread(errors[..(Fps * FirstSeconds)])}");
        output.WriteLine($"Error of an interval after that: {Spread(errors[(Fps * FirstSeconds)..])}");
        output.WriteLine($"Processor: {share * 100:0.0}% of one core; memory: {cascade.Now.WorkingSet64 >> 20} MiB");
    }

    private static string Spread(double[] errors)
    {
        Array.Sort(errors);
        return $"median {errors[errors.Length / 2]:0.00} ms, 99th percentile {errors[errors.Length * 99 / 100]:0.00} ms, "
            + $"worst {errors[^1]:0.00} ms";
    }
}
