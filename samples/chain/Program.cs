// Runs an orange dot along a chain on /dev/spidev0.0. Name the chip, as in: dotnet run -- ws2812b
// With --simulate it needs no Pi, and prints the first pixel's SPI bytes for each of the five chips.
using System.Device.Spi;
using System.Drawing;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;

SingleWireChip[] chips =
    [SingleWireChip.Tm1934, SingleWireChip.Tm1926D, SingleWireChip.Ws2812B, SingleWireChip.Ws2811, SingleWireChip.Sk6812];
bool simulate = args.Contains("--simulate");

foreach (SingleWireChip chip in simulate ? chips : [chips.FirstOrDefault(chip => args.Contains(chip.Name)) ?? SingleWireChip.Tm1934])
{
    Console.WriteLine(chip);
    SpiConnectionSettings settings = SpiChain.SettingsFor(chip, busId: 0);
    SpiDevice bus = simulate ? new PrintingSpiDevice(settings) : SpiDevice.Create(settings);
    using var chain = new SpiChain(bus, chip, pixels: 12) { Gamma = GammaTable.FromExponent(2.2) };

    var pixels = new Color[chain.Pixels];
    for (int dot = 0; dot < pixels.Length; dot++)
    {
        Array.Fill(pixels, Color.Black);
        pixels[dot] = Color.FromArgb(255, 128, 0);
        chain.Write(pixels);
        Thread.Sleep(simulate ? 0 : 200);
    }
}
