using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Cascade.Outputs.Pins;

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
        return Open(node.Path, onSameMosi, "spi", () => new Board(this).HowToEnable(node), lease =>
            new LeasedSpi(SpiDevice.Create(settings), lease, Explain));

        Exception Explain(IOException error, int length) =>
            DeviceErrors.OnSpi(error, node.Path, () => new SpiTransferLimit(new Board(this)).HowToMakeRoom(length));
    }

    public I2cDevice OpenI2c(I2cConnectionSettings settings)
    {
        string path = $"/dev/i2c-{settings.BusId}";
        return Open(path, [], "i2c", () => new Board(this).HowToEnableI2c(settings.BusId), lease =>
            new LeasedI2c(I2cDevice.Create(settings), lease, error => DeviceErrors.OnI2c(error, path, settings.DeviceAddress)));
    }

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
