using Cascade.Core.Frames;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Outputs.Network;

public sealed class NetworkEditTests : IDisposable
{
    private const int SacnSequence = 111, SacnOptions = 112;

    private readonly Peer receiver = new();
    private readonly HardwareDriverFactory devices = new(new FakeHardware());

    public void Dispose()
    {
        receiver.Dispose();
        devices.Dispose();
    }

    [Theory]
    [InlineData("ddp", 10)]
    [InlineData("artnet, sync: off", 18)]
    [InlineData("sacn, sync: off", 126)]
    public void Adding_a_pixel_sends_no_dark_frame(string protocol, int header) => Assert.Equal(
        [[255, 0, 0], [255, 0, 0]],
        Edit($"{protocol}, pixels: 1", $"{protocol}, pixels: 2").Select(packet => packet[header..(header + 3)]));

    [Fact]
    public void A_pixel_that_is_taken_away_goes_dark() => Assert.Equal(
        [[255, 0, 0, 255, 0, 0], [255, 0, 0, 0, 0, 0], [255, 0, 0]],
        Edit("ddp, pixels: 2", "ddp, pixels: 1", packets: 3).Select(packet => packet[10..]));

    [Fact]
    public void An_sacn_stream_goes_on_through_a_change_of_priority() => Assert.Equal(
        [(1, 0), (2, 0)],
        Edit("sacn, sync: off, pixels: 1", "sacn, sync: off, pixels: 1, priority: 150")
            .Select(packet => ((int)packet[SacnSequence], (int)packet[SacnOptions])));

    [Fact]
    public void Channels_that_an_output_moves_away_from_go_dark() => Assert.Equal(
        [[255, 0, 0], [0, 0, 0], [255, 0, 0]],
        Edit("ddp, pixels: 1", "ddp, pixels: 1, first-channel: 4", packets: 3).Select(packet => packet[10..]));

    // What the receiver gets for a red frame before an edit and one after it.
    private byte[][] Edit(string before, string after, int packets = 2)
    {
        var red = new Frame(2) { R = { [0] = 1, [1] = 1 } };
        SteppedBuses old = BusesOf(before), edited = BusesOf(after);
        old.Show(red);
        edited.TakeOver(old);
        edited.Show(red);
        byte[][] received = receiver.Receive(packets);
        edited.Close();
        return received;
    }

    private SteppedBuses BusesOf(string output) => new($"outputs: {{out: {{host: {receiver.Host}, protocol: {output}}}}}", devices);
}
