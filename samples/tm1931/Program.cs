// Lights six RGB pixels on a TM1931 at /dev/i2c-1, or with the argument tm19316 sixteen single LEDs on a TM19316.
// With --simulate it needs no Pi, and prints what is written to the registers of both.
using System.Device.I2c;
using System.Drawing;
using Cascade.Outputs.Devices;

bool simulate = args.Contains("--simulate");

if (simulate || !args.Contains("tm19316"))
{
    using var cove = new Tm1931(Open(Tm1931.I2cAddress), order: "rgb") { Gamma = GammaTable.Titan64 };
    cove.Write([Color.FromArgb(255, 170, 85), Color.Blue]);
    Hold(cove);
}
if (simulate || args.Contains("tm19316"))
{
    using var steps = new Tm19316(Open(Tm19316.I2cAddress));
    steps.WriteChannels([16, 32, 64, 128, 255]);
    Hold(steps);
}

I2cDevice Open(int address) => simulate ? new PrintingI2cDevice(new(1, address)) : I2cDevice.Create(new(1, address));

// While a picture stands still, a refresh brings back a chip that has lost power for an instant.
void Hold(I2cLedDevice device)
{
    for (int second = 0; second < 3; second++)
    {
        Thread.Sleep(simulate ? 0 : 1000);
        device.Refresh();
    }
}
