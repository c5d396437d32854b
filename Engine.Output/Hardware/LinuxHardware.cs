using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Cascade.Core;
using Cascade.Outputs.Pins;
using Microsoft.Win32.SafeHandles;

namespace Cascade.Outputs.Hardware;

/// <summary>This machine, through System.Device.Gpio.</summary>
internal sealed class LinuxHardware : IHardware
{
    private const int ChipSelects = 4;

    private readonly DeviceLocks locks = new();
    private readonly Lock gate = new();
    private GpioController? gpio;

    public GpioController Gpio
    {
        get
        {
            lock (gate)
                return gpio ??= HeaderGpio.Open();
        }
    }

    public SpiDevice OpenSpi(SpiConnectionSettings settings)
    {
        var node = new SpiNode(settings.BusId, settings.ChipSelectLine);
        string[] onSameMosi = [.. Enumerable.Range(0, ChipSelects).Select(line => (node with { ChipSelect = line }).Path)];
        return Open(node.Path, onSameMosi, "spi", () => ShowPinsOnBoard.HowToEnable(new Board(this), node), lease =>
            new DiagnosingSpiDevice(SpiDevice.Create(settings), new Board(this), lease));
    }

    public I2cDevice OpenI2c(I2cConnectionSettings settings)
    {
        var node = new I2cNode(settings.BusId);
        return Open(node.Path, [], "i2c", () => ShowPinsOnBoard.HowToEnable(new Board(this), node), lease =>
            new DiagnosingI2cDevice(I2cDevice.Create(settings), lease));
    }

    public IPioDevice OpenPio()
    {
        if (!OperatingSystem.IsLinux())
            throw DeviceErrors.NotLinux("the lanes of a Pi 5");
        if (!Environment.Is64BitProcess)
            throw new OutputException("lanes need a Pi 5 with the 64-bit Raspberry Pi OS", new PlatformNotSupportedException());
        try
        {
            // The driver keeps state machines apart, but not pins. FileShare.None is an flock, which keeps a second cascade off them.
            SafeFileHandle file = File.OpenHandle(Rp1Pio.Path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
            return new Rp1Pio(Ioctl.On(file), file);
        }
        catch (UnauthorizedAccessException error) when (UnixFileGroup.Of(Rp1Pio.Path) is null)
        {
            throw DeviceErrors.PioIsRootOnly(error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw DeviceErrors.Opening(error, Rp1Pio.Path, "gpio", () => PioKernelCheck.HowToGetDevice(new Board(this)));
        }
    }

    public bool HasDevice(string path) => File.Exists(path);

    public string? UserOfGpio(int gpio) => HeaderGpio.UserOf(gpio);

    public byte[]? ReadSystemFile(string path)
    {
        try
        {
            // Files under /sys claim a length that they do not have, so they are read to their end.
            using FileStream file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            file.CopyTo(bytes);
            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    public void Dispose() => gpio?.Dispose();

    private T Open<T>(string path, string[] siblings, string group, Func<string> howToEnable, Func<IDisposable, T> create)
    {
        if (!OperatingSystem.IsLinux())
            throw DeviceErrors.NotLinux(path);
        IDisposable? lease = null;
        try
        {
            return create(lease = locks.Take(path, siblings));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            lease?.Dispose();
            throw DeviceErrors.Opening(error, path, group, howToEnable);
        }
    }
}
