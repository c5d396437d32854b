using System.Collections.Concurrent;
using System.Net;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cascade.Host;
using Cascade.Host.Commands;

namespace Cascade.Tests.Host.Web;

internal sealed record Answer(HttpStatusCode Status, string? MediaType, string Text)
{
    public JsonNode Json => JsonNode.Parse(Text)!;
}

/// <summary><c>cascade run --web</c> in this process, on fake hardware and a free port of loopback.</summary>
internal sealed class LiveRun : IDisposable
{
    public const string RedAndBlue = """
        fps: 30
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue}]}
        """;

    private const string Announcement = "console: ";

    private readonly CancellationTokenSource stop = new();
    private readonly LineWriter error = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Task<int> status;

    public LiveRun(string show, Dictionary<string, string>? variables = null, params string[] more)
        : this(new FakeHardware(), show, variables, more)
    {
    }

    public LiveRun(FakeHardware hardware, string show, Dictionary<string, string>? variables, params string[] more)
    {
        Hardware = hardware;
        Hardware.Spi().Records = false;
        var environment = new HostEnvironment(TextWriter.Null, error, () => Hardware, name => variables?.GetValueOrDefault(name))
        {
            Stop = stop.Token,
        };
        string[] line = ["run", show, "--web", "127.0.0.1:0", .. more];
        status = Task.Factory.StartNew(() =>
            CascadeCommand.Run(line, environment), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Eventually.True(() => status.IsCompleted || Log.Contains(Announcement + "http"));
        Assert.False(status.IsCompleted, Log);
        Address = new Uri(error.Lines.First(said => said.StartsWith(Announcement, StringComparison.Ordinal))[Announcement.Length..]);
    }

    public FakeHardware Hardware { get; }

    public Uri Address { get; }

    public string Log => string.Join('\n', error.Lines);

    public JsonNode Status => Get("/api/status").Json;

    public string? Playing => (string?)Status["playing"];

    public Answer Get(string path, params (string Name, string Value)[] headers) => Send(HttpMethod.Get, path, null, headers);

    public Answer Post(string path, object? body = null, params (string Name, string Value)[] headers) =>
        Send(HttpMethod.Post, path, body, headers);

    /// <summary>A body that is a string or <see cref="HttpContent"/> is sent as it is.</summary>
    public Answer Send(HttpMethod method, string path, object? body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, new Uri(Address, path));
        request.Content = body is null or HttpContent
            ? (HttpContent?)body
            : new StringContent(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        using HttpResponseMessage response = client.Send(request);
        return new(response.StatusCode, response.Content.Headers.ContentType?.MediaType, response.Content.ReadAsStringAsync().Result);
    }

    public ClientWebSocket Watch(Action<ClientWebSocketOptions>? configure = null)
    {
        var socket = new ClientWebSocket();
        socket.Options.Proxy = null;
        configure?.Invoke(socket.Options);
        socket.ConnectAsync(new Uri($"ws://{Address.Authority}/api/frames"), stop.Token).GetAwaiter().GetResult();
        return socket;
    }

    public static void AskForFrame(WebSocket socket) => socket.SendAsync(new byte[1], WebSocketMessageType.Binary, true, default).Wait();

    /// <summary>The messages that answer one request for a frame.</summary>
    public static (string? Layout, byte[] Colours) NextFrame(WebSocket socket)
    {
        AskForFrame(socket);
        string? layout = null;
        List<byte> message = [];
        for (byte[] buffer = new byte[1 << 16]; ;)
        {
            WebSocketReceiveResult part = socket.ReceiveAsync(new ArraySegment<byte>(buffer), default).Result;
            message.AddRange(buffer.AsSpan(0, part.Count));
            if (part is { EndOfMessage: true, MessageType: not WebSocketMessageType.Text })
                return (layout, [.. message]);
            if (part.EndOfMessage)
            {
                layout = Encoding.UTF8.GetString([.. message]);
                message.Clear();
            }
        }
    }

    /// <summary>Waits until the first lights have these colours.</summary>
    public void Shows(params byte[] colour)
    {
        using ClientWebSocket socket = Watch();
        Eventually.True(() => NextFrame(socket).Colours.AsSpan().StartsWith(colour), $"the first light is {string.Join(' ', colour)}");
    }

    public void Dispose()
    {
        stop.Cancel();
        Assert.Equal(0, status.Result);
        client.Dispose();
        stop.Dispose();
        error.Dispose();
    }

    private sealed class LineWriter : StringWriter
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public override void WriteLine(string? value) => Lines.Enqueue(value ?? "");
    }
}
