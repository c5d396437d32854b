using System.Device.I2c;
using Cascade.Core.Logging;
using Cascade.Outputs.Hardware;
using Iot.Device.Bh1750fvi;

namespace Cascade.Host.Sensors;

/// <summary>One BH1750 while a show runs. A failure becomes a notice, and the chip is set up afresh.</summary>
internal sealed class Bh1750Reader(string subject, int bus, int address, IHardware hardware, Notices notices) : IDisposable
{
    // A measurement takes 180 ms at the most.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    // On a bus that is held low each attempt takes a second, in which the other sensors and the bus's outputs wait.
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(10);

    private I2cDevice? device;
    private Bh1750fvi? chip;
    private TimeSpan due;
    private double? last, lux;

    /// <summary>Throws if the sensor does not answer.</summary>
    public static void Probe(LightSensor sensor, IHardware hardware)
    {
        using I2cDevice device = hardware.OpenI2c(new(sensor.Node.Bus, sensor.Address));
        _ = new Bh1750fvi(device).Illuminance;
    }

    /// <summary>Null until it is known, and while the sensor fails.</summary>
    public double? LuxAt(TimeSpan now)
    {
        if (now < due)
            return lux;
        due = now + Interval;
        try
        {
            device ??= hardware.OpenI2c(new(bus, address));
            chip ??= new Bh1750fvi(device);
            double reading = chip.Illuminance.Lux;
            // After power-on, which a brown-out brings unannounced, the first reading is 0. So the greater of two counts.
            lux = last is { } before ? Math.Max(before, reading) : null;
            last = reading;
            notices.Report(subject, null);
        }
        catch (Exception error)
        {
            Close();
            due = now + RetryInterval;
            notices.Report(subject, error.Message, error);
        }
        return lux;
    }

    public void Dispose()
    {
        Close();
        notices.Forget(subject);
    }

    private void Close()
    {
        I2cDevice? open = device;
        device = null;
        chip = null;
        last = null;
        lux = null;
        try
        {
            open?.Dispose();
        }
        catch (IOException)
        {
            // A device that has gone cannot be closed either.
        }
    }
}
