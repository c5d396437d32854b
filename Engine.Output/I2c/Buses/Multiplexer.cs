using System.Device.I2c;
using Cascade.Core;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>A TCA9548A: one control byte with a bit for each channel, written only when it has to change.</summary>
internal sealed class Multiplexer(int address, I2cDevice device, StuckBusBreaker breaker) : IDisposable
{
    private const byte Off = 0;

    // Null while unknown, as at the start: an earlier run may have left it on.
    private byte? control;
    private bool isUnreachable;

    public int Address => address;

    public void Select(int channel)
    {
        if (Set((byte)(1 << channel)) is { } error)
            throw new OutputException($"its multiplexer cannot be reached: {error.Message}", error);
    }

    /// <summary>
    /// One that does not answer is passed over, so that it costs the others nothing, until its own chips are tried again.
    /// </summary>
    public void TurnOff()
    {
        if (!isUnreachable)
            Set(Off);
    }

    public void ForgetSelection() => control = null;

    public void Dispose()
    {
        TurnOff();
        device.Dispose();
    }

    private IOException? Set(byte wanted)
    {
        if (control == wanted)
            return null;
        try
        {
            breaker.Transfer(device, [wanted], []);
            control = wanted;
            isUnreachable = false;
            return null;
        }
        catch (IOException error)
        {
            control = null;
            isUnreachable = true;
            return error;
        }
    }
}
