using System.Device.I2c;
using Cascade.Core;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>A TCA9548A: one control byte, a bit for each channel. It is written only when it has to change.</summary>
internal sealed class Multiplexer(int address, I2cDevice device) : IDisposable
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

    /// <summary>A silent one is passed over, so that it costs the others nothing, until its own chips are tried again.</summary>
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
            device.Write([wanted]);
            (control, isUnreachable) = (wanted, false);
            return null;
        }
        catch (IOException error)
        {
            (control, isUnreachable) = (null, true);
            return error;
        }
    }
}
