using System.Net.WebSockets;
using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host.Web.Http;
using Cascade.Outputs.Drivers;
using Microsoft.AspNetCore.Http;

namespace Cascade.Host.Web.Viewing;

/// <summary>
/// Serves the live preview. A viewer asks for each frame, so nothing queues up for a slow one, and a hidden page costs nothing.
/// </summary>
internal sealed class FrameFeed : IDisposable
{
    private const string Protocol = "cascade";

    private static readonly TimeSpan LongestSend = TimeSpan.FromSeconds(10), PollInterval = TimeSpan.FromMilliseconds(5);

    private readonly Player player;
    private readonly Simulation? simulation;
    private readonly CancellationToken stopping;
    private readonly Lock gate = new();
    private volatile PreviewFrame? snapshot;
    private int viewers;

    public FrameFeed(Player player, Simulation? simulation, CancellationToken stopping)
    {
        this.player = player;
        this.simulation = simulation;
        this.stopping = stopping;
        player.FrameDrawn += Offer;
    }

    public async Task<IResult> Serve(HttpContext context)
    {
        if (!context.WebSockets.IsWebSocketRequest)
            throw new HttpProblemException(400, "open this address as a WebSocket");
        try
        {
            if (Interlocked.Increment(ref viewers) > Limits.Viewers)
                throw new HttpProblemException(503, $"{Limits.Viewers} viewers are watching already; close one");
            using WebSocket socket = await context.WebSockets.AcceptWebSocketAsync(
                context.WebSockets.WebSocketRequestedProtocols.Contains(Protocol) ? Protocol : null);
            using var gone = CancellationTokenSource.CreateLinkedTokenSource(stopping, context.RequestAborted);
            await Feed(socket, gone);
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException)
        {
            // The viewer has gone or stalled, or the show is over.
        }
        finally
        {
            if (Interlocked.Decrement(ref viewers) == 0)
                snapshot = null;
        }
        return Results.Empty;
    }

    public void Dispose() => player.FrameDrawn -= Offer;

    private async Task Feed(WebSocket socket, CancellationTokenSource gone)
    {
        PreviewFrame? known = null;
        byte[] request = new byte[64], colours = [];
        long seen = 0;
        while ((await socket.ReceiveAsync(request.AsMemory(), gone.Token)).MessageType != WebSocketMessageType.Close)
        {
            for (; ; await Task.Delay(PollInterval, gone.Token))
            {
                if (Current() is var current && current != known)
                {
                    known = current;
                    colours = new byte[current.Bytes];
                    seen = 0;
                    await Send(current.Layout, WebSocketMessageType.Text);
                }
                if (current.TryTake(ref seen, colours))
                    break;
            }
            await Send(colours, WebSocketMessageType.Binary);
        }
        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, gone.Token);

        async Task Send(byte[] message, WebSocketMessageType type)
        {
            gone.CancelAfter(LongestSend);
            await socket.SendAsync(message.AsMemory(), type, endOfMessage: true, gone.Token);
            gone.CancelAfter(Timeout.InfiniteTimeSpan);
        }
    }

    private PreviewFrame Current()
    {
        lock (gate)
            return snapshot is { } kept && kept.Show == player.Show ? kept : snapshot = new PreviewFrame(player.Show, simulation);
    }

    private void Offer(Show show, Frame frame)
    {
        if (snapshot is { } watched && watched.Show == show)
            watched.Offer(frame);
    }
}
