using System.Diagnostics;

namespace Cascade.Tests.Interop;

public sealed class SeveralPisTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly List<Process> running = [];

    public void Dispose()
    {
        foreach (Process process in running)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }
        folder.Dispose();
    }

    [Fact]
    public void One_cascade_renders_for_several_others()
    {
        string[] protocols = ["ddp", "sacn", "artnet"];
        int[] ports = [.. protocols.Select(_ => Ports.Free())];
        using Peer first = new(), second = new(), third = new();
        Peer[] lights = [first, second, third];
        byte[] picture = Packets.Ramp(3 * 600);
        folder.Write("a.fseq", Fseq.File("none", [picture]));
        foreach (var (i, protocol) in protocols.Index())
        {
            Run($"outputs: {{out: {{protocol: ddp, host: {lights[i].Host}, pixels: 200}}}}",
                $"inputs: {{main: {{protocol: {protocol}, listen: '127.0.0.1:{ports[i]}'}}}}", Yaml.Scene("effect: live, input: main"));
        }
        Run(["outputs:",
            .. protocols.Select((protocol, i) => $"  {protocol}: {{protocol: {protocol}, host: '127.0.0.1:{ports[i]}', pixels: 200}}"),
            Yaml.Scene("effect: sequence, file: a.fseq")]);

        foreach (var (i, light) in lights.Index())
            Eventually.True(() => light.Receive().AsSpan(10).SequenceEqual(picture.AsSpan(i * 600, 600)));
    }

    [Fact]
    public void Two_processes_on_one_schedule_show_the_same_frame_at_the_same_instant()
    {
        // Both send to one socket, whose queue tells which frames were out together. The first channel tells them apart.
        using var lights = new Peer();
        string[] Show(int firstChannel) =>
        [
            $"outputs: {{out: {{protocol: ddp, host: {lights.Host}, first-channel: {firstChannel}, pixels: 100}}}}",
            "location: {latitude: 0, longitude: 0, timezone: UTC}", "schedule: [{play: main}]", Yaml.Scene("effect: noise"),
        ];
        Run(Show(1));
        // The second starts later, so frames counted from each start would never meet.
        lights.Receive(3);
        Run(Show(2));

        var latest = new string?[2];
        HashSet<string> together = [];
        Eventually.True(() =>
        {
            byte[] packet = lights.Receive();
            latest[packet[7]] = Convert.ToHexString(packet[10..]);
            if (latest[0] == latest[1])
                together.Add(latest[0]!);
            return together.Count == 10;
        });
    }

    private void Run(params string[] parts)
    {
        string show = folder.Write($"{running.Count}.yaml", string.Join('\n', ["fps: 10", .. parts, ""]));
        running.Add(
            Process.Start(new ProcessStartInfo("dotnet", [Cli.Program, "run", show, "--for", "2m"]) { RedirectStandardError = true })!);
    }
}
