// A driver for a chip that Cascade does not know: the APA102, which has a clock line. It prints what it would write to its SPI bus.
using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Effects;

using var show = LightShow.Parse("""
    outputs: {shelf: {chip: apa102, device: /dev/spidev0.0, pixels: 2, order: bgr}}
    scenes: {red: {layers: [{effect: solid, color: red}]}}
    playlists: {once: {loop: false, cues: [{scene: red, for: 3s}]}}
    """, BuiltInEffects.Library, Library.OfOutput("apa102", "Pixels with a clock line.", settings => new Apa102(settings)));

show.Start();
await show.Completion;

internal sealed class Apa102(OutputSettings settings) : ICustomOutput
{
    // Four zeros, four bytes for each pixel, and half a clock for each pixel to push the data through.
    private readonly byte[] transfer = new byte[4 + (settings.Channels / 3 * 4) + (((settings.Channels / 3) + 15) / 16)];
    private string printed = "";

    public void Send(ReadOnlySpan<byte> channels)
    {
        for (int pixel = 0; pixel < channels.Length / 3; pixel++)
        {
            transfer[4 + (4 * pixel)] = 0xFF;
            channels.Slice(3 * pixel, 3).CopyTo(transfer.AsSpan(5 + (4 * pixel)));
        }
        if (Convert.ToHexString(transfer) is var text && text != printed)
            Console.WriteLine($"{settings.Device}: {printed = text}");
    }

    public void Dispose() => Console.WriteLine($"{settings.Name} is closed");
}
