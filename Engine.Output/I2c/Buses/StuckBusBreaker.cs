using System.Device.I2c;
using Cascade.Core;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>
/// A circuit breaker for a bus that is held low, where every transfer takes a second to time out. After one has, those to all the bus's
/// devices fail at once for a second, so that sixteen chips cost no more time than one. It is used under the bus's lock.
/// </summary>
internal sealed class StuckBusBreaker(TimeProvider clock)
{
    private static readonly TimeSpan OpenTime = TimeSpan.FromSeconds(1);

    private IOException? timeout;
    private long timedOutAt;

    /// <summary>Writes to a device, and then reads as much as <paramref name="answer"/> holds.</summary>
    public void Transfer(I2cDevice device, ReadOnlySpan<byte> message, Span<byte> answer)
    {
        if (timeout is not null && clock.GetElapsedTime(timedOutAt) < OpenTime)
            throw new OutputException(timeout.Message, timeout.InnerException);
        try
        {
            if (answer.IsEmpty)
                device.Write(message);
            else
                device.WriteRead(message, answer);
        }
        catch (IOException error) when (DeviceErrors.IsTimeout(error))
        {
            timeout = error;
            timedOutAt = clock.GetTimestamp();
            throw;
        }
    }
}
