using System.Device.Gpio;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.I2c;

/// <summary>The GPIO that is wired to a chip's SDB. While it is low, the chip is dark and keeps its registers.</summary>
internal sealed class ShutdownPin(IHardware hardware, int gpio)
{
    public void OpenHigh()
    {
        try
        {
            hardware.Gpio.OpenPin(gpio, PinMode.Output, PinValue.High);
        }
        catch (Exception error)
        {
            throw DeviceErrors.OnGpio(error, gpio, hardware);
        }
    }

    public void Write(bool isHigh) => hardware.Gpio.Write(gpio, isHigh);

    public void Close() => hardware.Gpio.ClosePin(gpio);
}
