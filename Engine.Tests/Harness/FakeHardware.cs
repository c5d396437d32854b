using System.Collections.Concurrent;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Text;
using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Harness;

/// <summary>
/// A Pi 4 that is set up well and has every device. Its wires record what is written, take no time, and can be made to fail.
/// </summary>
internal sealed class FakeHardware : IHardware
{
    private readonly ConcurrentDictionary<string, FakeWire> wires = [];

    public FakeHardware()
    {
        Gpio = new GpioController(Pins);
        BeBoard("Raspberry Pi 4 Model B Rev 1.4", "bcm2711");
        SetFile("/sys/module/spidev/parameters/bufsiz", "65536\n");
        SetFile("/boot/firmware/cmdline.txt", "console=tty1 rootwait spidev.bufsiz=65536\n");
        SetFile("/boot/firmware/config.txt", "dtparam=spi=on\ndtparam=i2c_arm=on\ncore_freq=500\ncore_freq_min=500\n");
    }

    public FakeGpioDriver Pins { get; } = new();

    public GpioController Gpio { get; }

    /// <summary>What the kernel says holds a GPIO.</summary>
    public Dictionary<int, string> GpioUsers { get; } = [];

    public FakePio Pio { get; } = new();

    /// <summary>What is under /sys, /proc and /boot.</summary>
    public ConcurrentDictionary<string, byte[]> Files { get; } = [];

    public void SetFile(string path, string text) => Files[path] = Encoding.UTF8.GetBytes(text);

    public void BeBoard(string model, string processor)
    {
        SetFile("/proc/device-tree/model", $"{model}\0");
        SetFile("/proc/device-tree/compatible", $"raspberrypi,model-b\0brcm,{processor}\0");
    }

    public void BePi5() => BeBoard("Raspberry Pi 5 Model B Rev 1.1", "bcm2712");

    /// <summary>Takes a whole I2C bus or an SPI device away, as if config.txt had not enabled it.</summary>
    public void Remove(string path) => wires.GetOrAdd(path, name => new(name)).IsAbsent = true;

    /// <summary>The same wire however often its device is opened, and before it is.</summary>
    public FakeWire Spi(int bus = 0, int chipSelect = 0) => wires.GetOrAdd($"/dev/spidev{bus}.{chipSelect}", name => new(name));

    public FakeWire I2c(int bus, int address) => wires.GetOrAdd($"0x{address:x2} on /dev/i2c-{bus}", name => new(name));

    public SpiDevice OpenSpi(SpiConnectionSettings settings) =>
        new FakeSpi(Spi(settings.BusId, settings.ChipSelectLine).Open(settings.ClockFrequency), settings);

    public I2cDevice OpenI2c(I2cConnectionSettings settings)
    {
        wires.GetValueOrDefault($"/dev/i2c-{settings.BusId}")?.Open(0);
        return new FakeI2c(I2c(settings.BusId, settings.DeviceAddress).Open(0), settings);
    }

    public IPioDevice OpenPio() => Pio.Open();

    public bool HasDevice(string path) => path == Rp1Pio.Path ? !Pio.IsAbsent : wires.GetValueOrDefault(path)?.IsAbsent != true;

    public string? UserOfGpio(int gpio) => GpioUsers.GetValueOrDefault(gpio);

    public byte[]? ReadSystemFile(string path) => Files.GetValueOrDefault(path);

    /// <summary>What <c>doctor</c> finds on this host.</summary>
    public IReadOnlyList<DoctorFinding> Examine(Show show)
    {
        using var devices = new HardwareDriverFactory(this);
        return [.. DeviceFindings.Of(show, devices).SelectMany(checkup => checkup.Findings)];
    }

    /// <summary>Does nothing, so that a test can look at it after a command has ended, and use it for the next.</summary>
    public void Dispose()
    {
    }

    private sealed class FakeSpi(FakeWire wire, SpiConnectionSettings settings) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings => settings;

        public override void Write(ReadOnlySpan<byte> buffer) => wire.Transfer(buffer, []);

        public override void Read(Span<byte> buffer) => wire.Transfer([], buffer);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
            wire.Transfer(writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            wire.Close();
            base.Dispose(disposing);
        }
    }

    private sealed class FakeI2c(FakeWire wire, I2cConnectionSettings settings) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => settings;

        public override void Write(ReadOnlySpan<byte> buffer) => wire.Transfer(buffer, []);

        public override void Read(Span<byte> buffer) => wire.Transfer([], buffer);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => wire.Transfer(writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            wire.Close();
            base.Dispose(disposing);
        }
    }
}

/// <summary>One SPI device, or one address on an I2C bus, of a <see cref="FakeHardware"/>.</summary>
internal sealed class FakeWire(string name)
{
    private readonly ConcurrentQueue<byte[]> writes = [];
    private int opened, closed;

    /// <summary>While set, opening it fails.</summary>
    public bool IsAbsent { get; set; }

    /// <summary>While set, every transfer fails.</summary>
    public bool Fails { get; set; }

    /// <summary>Turn it off for a long run, or where allocation is counted.</summary>
    public bool Records { get; set; } = true;

    /// <summary>Sees each write on the writer's thread, as a model of a chip would.</summary>
    public Action<ReadOnlySpan<byte>>? OnWrite { get; set; }

    /// <summary>Fills in each read, which otherwise gives zeros.</summary>
    public Action<Span<byte>>? OnRead { get; set; }

    public IReadOnlyList<byte[]> Writes => [.. writes];

    /// <summary>The SPI clock that it was last opened with.</summary>
    public int ClockHz { get; private set; }

    public int TimesOpened => opened;

    public bool IsOpen => opened > closed;

    public FakeWire Open(int clockHz)
    {
        if (IsAbsent)
            throw new OutputException($"{name} does not exist", new FileNotFoundException(null, name));
        ClockHz = clockHz;
        Interlocked.Increment(ref opened);
        return this;
    }

    public void Close() => Interlocked.Increment(ref closed);

    public void Transfer(ReadOnlySpan<byte> written, Span<byte> read)
    {
        if (Fails)
            throw new OutputException($"{name} does not answer", new IOException());
        if (!written.IsEmpty)
        {
            OnWrite?.Invoke(written);
            if (Records)
                writes.Enqueue(written.ToArray());
        }
        read.Clear();
        if (!read.IsEmpty)
            OnRead?.Invoke(read);
    }
}
