using System.Diagnostics;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Outputs.Hardware;

// Files stand in for device nodes, and each DeviceLocks for a program: flock(2) treats them alike.
public sealed class DeviceLocksTests : IDisposable
{
    private readonly Folder dev = new();
    private readonly DeviceLocks first = new(), second = new();
    private readonly string spi00, spi01, spi10;

    public DeviceLocksTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Devices are only opened on Linux.");
        (spi00, spi01, spi10) = (dev.Write("spidev0.0", ""), dev.Write("spidev0.1", ""), dev.Write("spidev1.0", ""));
    }

    public void Dispose() => dev.Dispose();

    [Fact]
    public void A_bus_is_refused_to_others_until_its_last_user_lets_go()
    {
        IDisposable one = first.Take(spi00), another = first.Take(spi00);
        one.Dispose();
        one.Dispose();
        AssertRefused(() => second.Take(spi00));
        another.Dispose();
        second.Take(spi00).Dispose();
    }

    [Fact]
    public void Another_device_on_the_same_pin_is_refused_and_another_bus_is_not()
    {
        using IDisposable held = first.Take(spi01, spi00, dev["spidev0.2"]);
        AssertRefused(() => second.Take(spi00));
        second.Take(spi10).Dispose();
    }

    [Fact]
    public void A_refused_program_keeps_nothing()
    {
        using IDisposable held = first.Take(spi01);
        AssertRefused(() => second.Take(spi00, spi01));
        first.Take(spi00).Dispose();
    }

    [Fact]
    public void A_missing_device_is_not_made() => Assert.Throws<FileNotFoundException>(() => first.Take(dev["spidev0.2"], spi00));

    [Fact]
    public void A_program_that_is_killed_leaves_no_lock()
    {
        var holding = new ProcessStartInfo(Tools.Find("flock"), ["--no-fork", spi00, "sh", "-c", "echo held; read line"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process other = Process.Start(holding)!;
        Assert.Equal("held", other.StandardOutput.ReadLine());
        AssertRefused(() => first.Take(spi00));

        other.Kill();
        other.WaitForExit();
        first.Take(spi00).Dispose();
    }

    private static void AssertRefused(Func<IDisposable> take) => Assert.Contains(
        "in use by another cascade", DeviceErrors.Opening(Assert.Throws<IOException>(take), "/dev/spidev0.0", "spi", () => "").Message);
}
