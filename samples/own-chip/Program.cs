// Describes a single-wire chip by the times of its datasheet, and uses it as a device on /dev/spidev0.0 and in a show.
// With --simulate it needs no Pi, and prints the first pixel's SPI bytes.
using System.Device.Spi;
using System.Drawing;
using Cascade.Core;
using Cascade.Effects;
using Cascade.Outputs;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;

var timing =
    new ChipTiming(zeroHigh: new(250, 550), oneHigh: new(650, 950), period: new(1100, 1850), reset: TimeSpan.FromMicroseconds(280));

// A waveform is checked against the timing on every Pi. Leave it out to have one worked out.
try
{
    _ = new SingleWireChip("too-quick", timing, new SpiWaveform(3_200_000, zero: "1000", one: "1100"));
}
catch (ArgumentException refusal)
{
    Console.WriteLine(refusal.Message);
}
var chip = new SingleWireChip("my-chip", timing) { Order = "brg", ChannelMilliamps = 12 };

SpiConnectionSettings settings = SpiChain.SettingsFor(chip);
SpiDevice bus = args.Contains("--simulate") ? new PrintingSpiDevice(settings) : SpiDevice.Create(settings);
using var chain = new SpiChain(bus, chip, pixels: 8);
chain.Write([Color.Red]);
Thread.Sleep(1000);

using var show = LightShow.Parse("""
    outputs: {shelf: {chip: my-chip, device: /dev/spidev0.0, pixels: 1}}
    scenes: {main: {layers: [{effect: solid, color: red}]}}
    """, BuiltInEffects.Library, BuiltInOutputs.With(chip));
Console.WriteLine($"The show sends {Convert.ToHexString(show.Render(TimeSpan.Zero))}");
