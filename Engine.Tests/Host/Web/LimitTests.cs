using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;
using Cascade.Core;

namespace Cascade.Tests.Host.Web;

public sealed class LimitTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Limits.RequestBytes, "200")]
    [InlineData(Limits.RequestBytes + 1, "413")]
    [InlineData(Limits.RequestBytes * 4, "413")]
    public void A_sender_that_writes_its_whole_body_first_is_told_if_it_was_too_large(int bytes, string status)
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue));
        using TcpClient client = Connect(run);
        string headers = $"Host: localhost\r\nContent-Type: application/json\r\nContent-Length: {bytes}";
        Assert.Equal(status, Ask(client, $"POST /api/play HTTP/1.1\r\n{headers}\r\n\r\n" + "{\"name\": \"blue\"}".PadRight(bytes)));
    }

    [Fact]
    public void A_connection_over_the_limit_is_closed_until_another_has_gone()
    {
        const string Request = "HEAD /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n";
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue));
        List<TcpClient> open = [];
        while (open.Count < Limits.Connections)
        {
            open.Add(Connect(run));
            Assert.Equal("200", Ask(open[^1], Request));
        }
        Assert.Null(AskAfresh());
        open.ForEach(client => client.Dispose());
        Eventually.True(() => AskAfresh() == "200");

        string? AskAfresh()
        {
            try
            {
                using TcpClient client = Connect(run);
                return Ask(client, Request);
            }
            catch (Exception error) when (error is IOException or SocketException)
            {
                return null;
            }
        }
    }

    [Fact]
    public void Viewers_that_never_read_hold_up_neither_the_show_nor_another_viewer_and_are_limited()
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1000), LiveRun.RedAndBlue));
        using ClientWebSocket reader = run.Watch();
        ClientWebSocket[] stalled = [.. Enumerable.Range(1, Limits.Viewers - 1).Select(_ => run.Watch())];
        foreach (ClientWebSocket socket in Enumerable.Repeat(stalled, 200).SelectMany(all => all))
            LiveRun.AskForFrame(socket);
        Assert.Contains("503", Assert.Throws<WebSocketException>(() => run.Watch()).Message);
        run.Post("/api/play", new { name = "blue" });
        Eventually.True(() => LiveRun.NextFrame(reader).Colours is [0, 0, 255, ..]);
        Array.ForEach(stalled, socket => socket.Dispose());
    }

    [Fact]
    public void A_stalled_viewer_is_dropped_and_frames_are_drawn_meanwhile()
    {
        // Frames large enough to fill the connection's buffers within a few seconds.
        string wall = "outputs:\n  out: {protocol: ddp, host: 127.0.0.1:9, pixels: 100000}";
        using var run = new LiveRun(folder.WriteShow(wall, LiveRun.RedAndBlue), null, "--simulate");
        using ClientWebSocket stalled = run.Watch();
        Eventually.True(() =>
        {
            long frames = (long)run.Status["frames"]!;
            Eventually.True(() => (long)run.Status["frames"]! > frames);
            return Record.Exception(() => LiveRun.AskForFrame(stalled)) is not null;
        }, "the viewer is dropped");
        run.Shows(255, 0, 0);
    }

    private static TcpClient Connect(LiveRun run) => new(run.Address.Host, run.Address.Port);

    /// <summary>The answer's status, or null if the connection was closed without one.</summary>
    private static string? Ask(TcpClient client, string request)
    {
        client.GetStream().Write(Encoding.ASCII.GetBytes(request));
        using var answer = new StreamReader(client.GetStream(), leaveOpen: true);
        return answer.ReadLine()?.Split(' ')[1];
    }
}
