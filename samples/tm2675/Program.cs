// Tests the LEDs of a TM2675 at /dev/i2c-1, draws a ramp, and has the chip breathe the bottom row by itself.
// With --simulate it needs no Pi, and prints what is written to the registers.
using System.Device.I2c;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;

bool simulate = args.Contains("--simulate");
var settings = new I2cConnectionSettings(busId: 1, Tm2675.I2cAddress);
using var matrix = new Tm2675(simulate ? new PrintingI2cDevice(settings) : I2cDevice.Create(settings)) { Milliamps = 10 };

IReadOnlyList<LedFault> faults = matrix.TestLeds();
Console.WriteLine($"{faults.Count} of {matrix.Pixels} LEDs are open or shorted");
foreach (LedFault fault in faults)
    Console.WriteLine($"SW{fault.Sw}, CS{fault.Cs}: {fault.Kind}");

byte[] ramp = [.. Enumerable.Range(0, matrix.Pixels).Select(pixel => (byte)(pixel % matrix.Width * 17))];
matrix.WriteChannels(ramp);

var slow = new BreathingPattern { Rise = TimeSpan.FromSeconds(3.36), Rest = TimeSpan.FromSeconds(0.84) };
matrix.Breathe(slow, Enumerable.Range(matrix.Pixels - matrix.Width, matrix.Width));
Thread.Sleep(simulate ? 0 : 6000);
