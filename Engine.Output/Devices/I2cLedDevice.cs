using System.Device.I2c;
using Cascade.Core;
using Cascade.Core.Threading;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c;
using Cascade.Outputs.I2c.Buses;
using I2cBus = Cascade.Outputs.I2c.Buses.I2cBus;

namespace Cascade.Outputs.Devices;

/// <summary>
/// An LED driver on an I2C bus. A write sends only what has changed. The bus is used only during your calls, so you can switch a
/// multiplexer between them. Hold the chip's SDB pin high.
/// </summary>
public abstract class I2cLedDevice : LedDevice
{
    private static readonly TimeSpan RefreshInterval = TimeSpan.FromSeconds(1);

    private I2cDriver driver;
    private TimeSpan refreshDue;

    // A transfer has failed, so what the chip holds is not known.
    private bool isInterrupted;

    private protected I2cLedDevice(I2cDevice device, DevicePixels layout, Func<I2cChipConnection, I2cDriver> newDriver)
        : base(layout)
    {
        ArgumentNullException.ThrowIfNull(device);
        var bus = new I2cBus(_ => new DiagnosingI2cDevice(device), TimeProvider.System);
        Connection = new(bus, new I2cRoute(device.ConnectionSettings.DeviceAddress, Mux: null), multiplexers: []);
        driver = newDriver(Connection);
        driver.Start();
        refreshDue = MonotonicClock.Now + RefreshInterval;
    }

    private protected I2cChipConnection Connection { get; }

    /// <summary>
    /// Sends the set-up and the picture again. A chip that lost power for an instant is dark and does not say so, and a healthy one shows
    /// no sign of this. Writes do it by themselves once a second; call it about as often while a picture stands still.
    /// </summary>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public void Refresh()
    {
        lock (Gate)
        {
            refreshDue = TimeSpan.Zero;
            if (IsLit)
                ShowFrame();
            else
                Clear();
        }
    }

    private protected override void Send(ReadOnlySpan<byte> channels)
    {
        BeginTransfers();
        driver.Send(channels);
        driver.Latch();
        EndTransfers();
    }

    private protected override void SendDark()
    {
        BeginTransfers();
        driver.SendDark();
        EndTransfers();
    }

    private protected override void Close() => driver.Dispose();

    // Under the gate. As in an edit of a show, the picture stays; the next frame sets the chip up for the new driver.
    private protected void Replace(I2cDriver next)
    {
        ThrowIfDisposed();
        next.Start(driver);
        driver = next;
        isInterrupted = false;
    }

    // Under the gate.
    private protected IReadOnlyList<(int Channel, LedFaultKind Kind)> Test(IReadOnlyList<int> channels)
    {
        ThrowIfDisposed();
        if (isInterrupted)
            Refresh();
        isInterrupted = true;
        var faults = driver.Test(channels);
        isInterrupted = false;
        return faults;
    }

    private void BeginTransfers()
    {
        if (isInterrupted)
            driver.Resume();
        isInterrupted = true;
    }

    private void EndTransfers()
    {
        if (MonotonicClock.Now >= refreshDue)
        {
            driver.Refresh();
            refreshDue = MonotonicClock.Now + RefreshInterval;
        }
        isInterrupted = false;
    }
}
