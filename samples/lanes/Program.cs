// Fades up three chains of different chips in parallel, on GPIO 4, 6 and 12 of a Raspberry Pi 5. Any other computer is told why not.
using System.Drawing;
using Cascade.Core;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;

Lane[] wiring =
[
    new(pin: 4, SingleWireChip.Tm1934, pixels: 300, backupPin: 5),
    new(pin: 6, SingleWireChip.Tm1926D, pixels: 200),
    new(pin: 12, SingleWireChip.Sk6812, pixels: 60, order: "grbw"),
];

try
{
    using var lanes = new PioLanes(wiring) { Gamma = GammaTable.Cie };
    var pixels = new Color[lanes.Pixels];
    for (int level = 0; level <= 128; level++)
    {
        // The pixels of each lane follow those of the one before.
        pixels.AsSpan(0, wiring[0].Pixels).Fill(Color.FromArgb(level, 0, 0));
        pixels.AsSpan(wiring[0].Pixels).Fill(Color.FromArgb(0, 0, level));
        lanes.Write(pixels);
    }
    Thread.Sleep(1000);
}
catch (OutputException error)
{
    Console.WriteLine(error.Message);
}
