using System.Device.Gpio;
using Cascade.Core;
using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c;

/// <summary>The wires to one chip: its registers, and perhaps its SDB pin. It is used while holding <see cref="BusLock"/>.</summary>
internal sealed class I2cChipConnection : IDisposable
{
    private readonly I2cBus bus;
    private readonly I2cRoute route;
    private readonly GpioController? gpio;
    private readonly int pin;

    /// <summary>Opens the devices, and raises SDB. Without <paramref name="header"/>, as in the simulator, SDB is tied high.</summary>
    public I2cChipConnection(I2cBus bus, I2cLink link, Func<GpioController>? header)
    {
        (this.bus, route, pin) = (bus, link.Route, link.ShutdownPin ?? 0);
        bus.Attach(route, link.Estimates.Value.Bus.Multiplexers);
        try
        {
            gpio = link.ShutdownPin is null ? null : header?.Invoke();
            gpio?.OpenPin(pin, PinMode.Output, PinValue.High);
        }
        catch (Exception error)
        {
            bus.Detach(route);
            throw error as OutputException
                ?? new($"GPIO {pin} cannot be driven: {error.Message.TrimEnd('.')}; 'gpioinfo' shows what else uses it", error);
        }
    }

    public Lock BusLock => bus.BusLock;

    public bool IsOpen { get; private set; } = true;

    /// <summary>Whether SDB is low, which keeps the chip dark whatever its registers hold.</summary>
    public bool IsShutdownPinLow
    {
        get;
        set
        {
            if (gpio is null || value == field)
                return;
            gpio.Write(pin, value ? PinValue.Low : PinValue.High);
            field = value;
        }
    }

    public void Write(int register, params ReadOnlySpan<byte> values)
    {
        Span<byte> message = stackalloc byte[1 + values.Length];
        message[0] = (byte)register;
        values.CopyTo(message[1..]);
        bus.Transfer(route, message, []);
    }

    public byte Read(int register)
    {
        Span<byte> answer = [0];
        bus.Transfer(route, [(byte)register], answer);
        return answer[0];
    }

    public void Dispose()
    {
        if (!IsOpen)
            return;
        IsOpen = false;
        bus.Detach(route);
        gpio?.ClosePin(pin);
    }
}
