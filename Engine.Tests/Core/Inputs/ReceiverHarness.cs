using System.Net;
using Cascade.Core.Inputs;
using Cascade.Core.Protocols;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Inputs;

/// <summary>Hands packets to a receiver, with no socket and on a clock of its own.</summary>
public abstract class ReceiverHarness
{
    private protected InputReceiver Receiver { get; private set; } = null!;

    private protected TimeSpan Now { get; private set; } = TimeSpan.FromSeconds(1);

    private protected InputStatus Status => Receiver.StatusAt(Now);

    private protected byte[]? Shown =>
        new byte[Receiver.Channels] is var levels && ((LevelReceiver)Receiver).TryRead(levels, Now) ? levels : null;

    internal static InputSettings SettingsOf(string protocol)
    {
        using Show show = Yaml.Load(Yaml.Strip(1), $"inputs: {{desk: {{protocol: {protocol}}}}}");
        return show.Extensions.Find<NetworkInputs>()!.All.Single().Settings;
    }

    private protected void Open(string protocol, int channels = 2)
    {
        Receiver = SettingsOf(protocol).NewReceiver();
        Receiver.Widen(channels);
    }

    private protected void Take(params byte[][] packets) => TakeFrom("127.0.0.1", packets);

    private protected void TakeFrom(string sender, params byte[][] packets)
    {
        foreach (byte[] packet in packets)
            Receiver.Take(new(packet, UdpAddress.Of(new IPEndPoint(IPAddress.Parse(sender), 1)), Now));
    }

    private protected void Wait(double seconds) => Now += TimeSpan.FromMilliseconds(Math.Round(seconds * 1000));
}
