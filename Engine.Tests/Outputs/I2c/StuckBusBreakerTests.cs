using Cascade.Outputs.I2c.Buses;
using Microsoft.Extensions.Time.Testing;

namespace Cascade.Tests.Outputs.I2c;

public class StuckBusBreakerTests
{
    [Theory]
    [InlineData(110, 1)]
    [InlineData(121, 16)]
    public void Only_a_timeout_spares_the_other_chips_their_transfers_and_only_for_a_second(int errno, int transfers)
    {
        using var pi = new FakeHardware();
        var clock = new FakeTimeProvider();
        var bus = new I2cBus(address => pi.OpenI2c(new(1, address)), clock);
        I2cRoute[] routes = [.. Enumerable.Range(0, 16).Select(i => new I2cRoute(i < 8 ? 0x50 : 0x54, new(0x70, i % 8)))];
        Array.ForEach(routes, route => bus.Attach(route, [0x70]));
        int attempts = 0;
        pi.I2c(1, 0x70).OnWrite = _ =>
        {
            attempts++;
            throw new IOException($"Error {errno} performing I2C data transfer.");
        };

        Assert.All(routes, route => Assert.ThrowsAny<IOException>(() => bus.Transfer(route, [0], [])));
        Assert.Equal(transfers, attempts);

        pi.I2c(1, 0x70).OnWrite = null;
        clock.Advance(TimeSpan.FromSeconds(1));
        bus.Transfer(routes[0], [7], []);
        Assert.Equal([7], Assert.Single(pi.I2c(1, 0x50).Writes));
    }
}
