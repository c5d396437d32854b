using System.Net;
using System.Net.Sockets;
using System.Numerics;
using Cascade.Core;
using Cascade.Effects;
using Cascade.Outputs;

namespace Cascade.Tests.Core;

public class LightShowTests
{
    private const string Scenes = "scenes: {red: {layers: [{effect: solid, color: red}]}, blue: {layers: [{effect: solid, color: blue}]}}";

    [Fact]
    public void A_programs_own_effect_gets_positions_and_time_and_may_take_a_built_in_name()
    {
        var own = Library.OfEffect("Solid", (at, seconds) => new Vector3(at.X * 100, (float)seconds, at.Y * 100) / 255);
        using var show =
            LightShow.Parse($"{Yaml.Strip(3)}\r\n{Yaml.Scene("effect: solid")}", BuiltInEffects.Library, BuiltInOutputs.Library, own);
        Assert.Equal([0, 7, 50, 50, 7, 50, 100, 7, 50], show.Render(TimeSpan.FromSeconds(7)));
    }

    [Fact]
    public void An_effect_that_throws_is_an_error_at_its_layer()
    {
        var own = Library.OfEffect("broken", (_, _) => throw new InvalidOperationException("no colour"));
        using var show = LightShow.Parse($"{Yaml.Strip(3)}\n{Yaml.Scene("effect: broken")}", own, BuiltInOutputs.Library);
        Assert.Equal("show.yaml:6:9: no colour", Assert.Throws<ShowException>(() => show.Render(TimeSpan.Zero)).Message);
    }

    [Fact]
    public void A_started_show_is_steered_and_ends_dark()
    {
        using var receiver = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0)) { Client = { ReceiveTimeout = 60_000 } };
        using var show = LightShow.Parse(
            $"outputs: {{a: {{protocol: ddp, host: '{receiver.Client.LocalEndPoint}', pixels: 1}}}}\n{Scenes}", BuiltInEffects.Library,
            BuiltInOutputs.Library);
        IPEndPoint? sender = null;
        void Await(params byte[] pixel) => Eventually.True(() => receiver.Receive(ref sender).AsSpan(10).SequenceEqual(pixel));

        show.Start();
        Await(255, 0, 0);
        show.Brightness = 0.2;
        show.Play(show.Names[1]);
        Await(0, 0, 51);
        Assert.Throws<ArgumentException>(() => show.Play("green"));
        Assert.Throws<InvalidOperationException>(() => show.Render(TimeSpan.Zero));
        show.Dispose();
        Await(0, 0, 0);
    }

    [Fact]
    public void A_missing_device_is_never_simulated_in_silence()
    {
        List<string> log = [];
        using var show = LightShow.Parse($"outputs: {{a: {{chip: tm1934, device: /dev/spidev97.0, pixels: 1}}}}\n{Scenes}",
            BuiltInEffects.Library, BuiltInOutputs.Library);
        Assert.Throws<OutputException>(() => show.Start(log: log.Add));
        Assert.Contains("/dev/spidev97.0", Assert.Single(log));
    }
}
