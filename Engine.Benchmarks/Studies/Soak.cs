using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Cascade.Benchmarks.Studies;

/// <summary>Plays a show simulated, with the console polled each second and an edit every five, every third with an error.</summary>
internal static class Soak
{
    public static void Run(string showFile, int minutes, TextWriter output)
    {
        string show = $"include: '{Path.GetFullPath(showFile)}'", address = Subject.FreeAddress(SocketType.Stream);
        using var cascade = new Subject(show, "--simulate", "--web", address);
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri($"http://{address}") };
        output.WriteLine("| Minute | Memory, MiB | Threads | Handles |\n|---|---|---|---|");
        WaitUntilListening(address);
        for (int second = 1; second <= 60 * minutes; second++)
        {
            Thread.Sleep(TimeSpan.FromSeconds(1));
            browser.Send(new HttpRequestMessage(HttpMethod.Get, "/api/status")).EnsureSuccessStatusCode().Dispose();
            if (second % 60 == 0 && cascade.Now is Process now)
                output.WriteLine($"| {second / 60} | {now.WorkingSet64 >> 20} | {now.Threads.Count} | {now.HandleCount} |");
            if (second % 5 == 2)
                cascade.Save($"{show}\nbrightness: {(second % 15 == 2 ? "dim" : $"{50 + (second % 50)}%")}\n");
        }
    }

    private static void WaitUntilListening(string address)
    {
        var endPoint = IPEndPoint.Parse(address);
        for (int seconds = 0; !IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Contains(endPoint); seconds++)
            Thread.Sleep(seconds < 120 ? 1000 : throw new TimeoutException("The show has not started; try 'cascade check' on it."));
    }
}
