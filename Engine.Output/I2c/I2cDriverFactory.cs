using Cascade.Core.Outputs;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c;

/// <summary>Opens and examines the chips of one bus, from any thread. <c>hardware</c> is null in the simulator.</summary>
internal sealed class I2cDriverFactory(I2cBus bus, IHardware? hardware)
{
    private readonly Dictionary<I2cRoute, (I2cLink Link, I2cDriver Driver)> latest = [];

    public I2cDriver Open(I2cLink link)
    {
        lock (bus.BusLock)
        {
            I2cDriver driver = Connect(link);
            try
            {
                Probe(link, driver);
            }
            catch
            {
                driver.Dispose();
                throw;
            }
            latest[link.Route] = (link, driver);
            return driver;
        }
    }

    /// <summary>A chip that is playing is examined through its own driver, which has put the picture back when this returns.</summary>
    public IReadOnlyList<DoctorFinding> Examine(I2cLink link, Output output)
    {
        lock (bus.BusLock)
        {
            I2cDriver? playing = latest.GetValueOrDefault(link.Route).Driver is { IsOpen: true } open ? open : null, own = null;
            try
            {
                if (playing is null)
                    Probe(link, own = Connect(link));
                return link.TestChip(playing ?? own!, output);
            }
            catch (IOException error)
            {
                return [(playing ?? own) is null ? DoctorFinding.Unreachable(output, error) : new(output.Name, "missing", error.Message)];
            }
            finally
            {
                own?.Dispose();
            }
        }
    }

    private I2cDriver Connect(I2cLink link) => link.NewDriver(new(bus, link.Route, link.Estimates.Value.Bus.Multiplexers,
        hardware is not null && link.ShutdownPin is { } gpio ? new ShutdownPin(hardware, gpio) : null));

    private void Probe(I2cLink link, I2cDriver driver)
    {
        var previous = latest.GetValueOrDefault(link.Route);
        if (link == previous.Link)
            driver.Resume();
        else
            driver.Start(previous.Driver);
    }
}
