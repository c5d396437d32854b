using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c;

/// <summary>The wires to one chip: its registers, and perhaps its SDB pin. It is used while holding <see cref="BusLock"/>.</summary>
internal sealed class I2cChipConnection : IDisposable
{
    private readonly I2cBus bus;
    private readonly I2cRoute route;
    private readonly ShutdownPin? shutdownPin;

    /// <summary>Opens the devices, and raises SDB. Without a <paramref name="shutdownPin"/>, SDB is tied high.</summary>
    public I2cChipConnection(I2cBus bus, I2cRoute route, IEnumerable<int> multiplexers, ShutdownPin? shutdownPin = null)
    {
        this.bus = bus;
        this.route = route;
        this.shutdownPin = shutdownPin;
        bus.Attach(route, multiplexers);
        try
        {
            shutdownPin?.OpenHigh();
        }
        catch
        {
            bus.Detach(route);
            throw;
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
            if (shutdownPin is null || value == field)
                return;
            shutdownPin.Write(isHigh: !value);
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
        shutdownPin?.Close();
    }
}
