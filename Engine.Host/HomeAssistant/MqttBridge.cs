using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Core.Threading;
using Cascade.Host.Running;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace Cascade.Host.HomeAssistant;

/// <summary>
/// Keeps a connection to the broker, passes commands to the <see cref="HomeAssistantDevice"/>, and publishes whatever of it has changed.
/// It publishes on the thread pool; commands arrive on MQTTnet's thread.
/// </summary>
internal sealed class MqttBridge : IDisposable
{
    private const string Subject = "mqtt";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250), Timeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(1), LongestPause = TimeSpan.FromSeconds(15);

    private readonly RunContext run;
    private readonly MqttSettings settings;
    private readonly HomeAssistantDevice device;
    private readonly RateLimitedLog commands;
    private readonly ConcurrentDictionary<string, string> published = [];

    // Topics of this device on which the broker holds a message, from this run or an earlier one.
    private readonly ConcurrentDictionary<string, bool> retained = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Task running;

    private MqttBridge(RunContext run, MqttSettings settings)
    {
        this.run = run;
        this.settings = settings;
        device = new HomeAssistantDevice(run, settings);
        commands = new RateLimitedLog("mqtt commands", run.Log);
        running = Task.Run(Run);
    }

    private string BirthTopic => $"{settings.Prefix}/status";

    /// <summary>Not inlined, so that MQTTnet is loaded only by a show that uses it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static IDisposable Start(RunContext run, MqttSettings settings) => new MqttBridge(run, settings);

    public void Dispose()
    {
        stop.Cancel();
        // If "offline" does not get through, the broker sends the last will.
        if (Task.WaitAny([running], TimeSpan.FromSeconds(1)) == 0)
            stop.Dispose();
        run.Player.Notices.Forget(Subject);
    }

    private static MqttApplicationMessage Retained(string topic, string payload) => new MqttApplicationMessageBuilder()
        .WithTopic(topic).WithPayload(payload).WithRetainFlag().WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce).Build();

    private static string Explain(Exception error) => error.GetBaseException() switch
    {
        _ when error is OperationCanceledException => "no answer",
        AuthenticationException => "its certificate is not trusted, is out of date or is for another name; check 'ca-file' and 'host'",
        var cause => cause.Message,
    };

    private async Task Run()
    {
        await run.FirstFrame(stop.Token);
        for (TimeSpan pause = FirstPause; ; pause = pause * 2 < LongestPause ? pause * 2 : LongestPause)
        {
            try
            {
                using IMqttClient client = new MqttClientFactory().CreateMqttClient();
                await Connect(client);
                pause = FirstPause;
                run.Player.Notices.Report(Subject, null);
                await Serve(client);
                return;
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                run.Player.Notices.Report(Subject, $"{settings.Broker}: {Explain(error)}", error);
            }
            await Task.Delay(pause, stop.Token);
        }
    }

    private async Task Connect(IMqttClient client)
    {
        using var attempt = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        attempt.CancelAfter(Timeout);
        client.ApplicationMessageReceivedAsync += Receive;
        MqttClientConnectResultCode result = (await client.ConnectAsync(Options(), attempt.Token)).ResultCode;
        if (result is MqttClientConnectResultCode.NotAuthorized or MqttClientConnectResultCode.BadUserNameOrPassword)
            throw new BadInputException("the broker refused the login; check 'username' and the password");
        if (result != MqttClientConnectResultCode.Success)
            throw new BadInputException($"the broker refused the connection: {Spelling.Of(result)}");
        foreach (string topic in (string[])[.. device.CommandFilters, .. device.RetainedFilters, BirthTopic])
            await client.SubscribeAsync(topic, MqttQualityOfServiceLevel.AtLeastOnce, attempt.Token);
        published.Clear();
    }

    private async Task Serve(IMqttClient client)
    {
        while (!stop.IsCancellationRequested)
        {
            if (!client.IsConnected)
                throw new IOException("the connection was lost");
            await PublishChanges(client);
            await Task.Delay(PollInterval, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        await Publish(client, device.AvailabilityTopic, "offline");
        await client.DisconnectAsync();
    }

    private async Task PublishChanges(IMqttClient client)
    {
        (string Topic, string Payload)[] messages = device.Messages();
        foreach (var (topic, payload) in messages.Where(each => published.GetValueOrDefault(each.Topic) != each.Payload))
        {
            published[topic] = payload;
            retained[topic] = true;
            await Publish(client, topic, payload);
        }
        // An empty message removes an entity that the show has lost.
        foreach (string topic in retained.Keys.Except(messages.Select(message => message.Topic)))
        {
            published.TryRemove(topic, out _);
            retained.TryRemove(topic, out _);
            await Publish(client, topic, "");
        }
    }

    private static async Task Publish(IMqttClient client, string topic, string payload)
    {
        using var attempt = new CancellationTokenSource(Timeout);
        await client.PublishAsync(Retained(topic, payload), attempt.Token);
    }

    private MqttClientOptions Options()
    {
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(settings.Broker.Host, settings.Broker.Port)
            .WithProtocolVersion(MqttProtocolVersion.V311).WithClientId($"cascade-{device.Id}")
            .WithWillTopic(device.AvailabilityTopic).WithWillPayload("offline").WithWillRetain().WithTimeout(Timeout);
        if (settings.Username is not null)
            options.WithCredentials(settings.Username, settings.Password(run.Environment.Variable));
        return (settings.Tls ? options.WithTlsOptions(Encrypt) : options).Build();
    }

    private void Encrypt(MqttClientTlsOptionsBuilder tls)
    {
        // A home network's broker seldom has a list of revoked certificates, and the Pi may have no way to fetch one.
        tls.UseTls().WithTargetHost(settings.Broker.Host).WithRevocationMode(X509RevocationMode.NoCheck);
        if (settings.Authorities() is { } trusted)
            tls.WithTrustChain(trusted);
    }

    private Task Receive(MqttApplicationMessageReceivedEventArgs received)
    {
        MqttApplicationMessage message = received.ApplicationMessage;
        if (message.Retain && Array.Exists(device.RetainedFilters, filter => Matches(message.Topic, filter)))
            retained[message.Topic] = true;
        // A retained command is an old one, which would undo later choices at every reconnection.
        if (message.Retain || message.Payload.Length > Limits.MqttCommandBytes)
            return Task.CompletedTask;
        if (message.Topic == BirthTopic)
            published.Clear();
        else if (device.EntityCommandedAt(message.Topic) is { } entity)
            Obey(entity, message.ConvertPayloadToString() ?? "");
        return Task.CompletedTask;
    }

    private static bool Matches(string topic, string filter) =>
        MqttTopicFilterComparer.Compare(topic, filter) == MqttTopicFilterCompareResult.IsMatch;

    private void Obey(HomeAssistantEntity entity, string command)
    {
        try
        {
            entity.Command!.Value.Obey(command);
            commands.Report(null, run.Clock.Now);
        }
        catch (BadInputException bad)
        {
            commands.Report(bad.Message, run.Clock.Now);
        }
        // Home Assistant waits for a state after each command, even an unchanged one.
        if (entity.State is { } state)
            published.TryRemove(state.Topic, out _);
    }
}
