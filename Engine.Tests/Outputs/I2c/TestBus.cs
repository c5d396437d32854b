using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.I2c.Buses;

namespace Cascade.Tests.Outputs.I2c;

/// <summary>A show's real drivers on /dev/i2c-1 of a fake Pi, with a log of the bus. Models that are plugged in hear it too.</summary>
internal sealed class TestBus : IDisposable
{
    private readonly List<string> log = [];
    private readonly SimulatedI2cBus wires = new(_ => { });
    private readonly HashSet<int> modelled = [];
    private readonly HardwareDriverFactory devices;

    public TestBus(params string[] show)
    {
        Show = Yaml.Load(show);
        devices = new HardwareDriverFactory(Pi);
        foreach (int address in new[] { 0x50, 0x54, 0x70, 0x71, 0x77 })
        {
            var (wire, device) = (Pi.I2c(1, address), wires.Open(address));
            wire.Records = false;
            wire.OnWrite = bytes =>
            {
                if (Logs)
                    log.Add($"{address:X2}: {Hex(bytes.ToArray())}");
                if (modelled.Contains(address))
                    device.Write(bytes);
            };
            wire.OnRead = bytes =>
            {
                if (Logs)
                    log[^1] += $" ?{bytes.Length}";
                if (modelled.Contains(address))
                    device.Read(bytes);
            };
        }
    }

    public FakeHardware Pi { get; } = new();

    public Show Show { get; }

    public bool Logs { get; set; } = true;

    /// <summary>Outputs <c>a</c>, <c>b</c>, … on /dev/i2c-1, each from its chip and further keys.</summary>
    public static string OnOneBus(params string[] chips) =>
        "outputs:" + string.Concat(chips.Select((chip, i) => $"\n  {(char)('a' + i)}: {{device: /dev/i2c-1, chip: {chip}}}"));

    public static string Hex(IEnumerable<byte> bytes) => string.Join(' ', bytes.Select(value => $"{value:X2}"));

    public static byte[] Filled(int count, byte value) => [.. Enumerable.Repeat(value, count)];

    public static byte[] Light(SimulatedI2cChip chip, int channels)
    {
        byte[] duties = new byte[channels];
        chip.Read(duties);
        return duties;
    }

    public T Plug<T>(T chip, MuxChannel? mux = null) where T : SimulatedI2cChip
    {
        wires.Connect(chip, mux);
        modelled.UnionWith([chip.Address, mux?.Address ?? chip.Address]);
        return chip;
    }

    /// <summary>Sets a multiplexer behind the drivers' backs.</summary>
    public void Upset(int multiplexer, byte control) => wires.Open(multiplexer).Write([control]);

    public IOutputDriver Open(int output = 0) => devices.Open(Show.Rig.Outputs[output]);

    /// <summary>Opens an output and shows a first frame.</summary>
    public IOutputDriver Play(byte[] frame, int output = 0)
    {
        IOutputDriver driver = Open(output);
        driver.Show(frame);
        return driver;
    }

    public DoctorFinding[] Examine(int output = 0) =>
        [.. ((DeviceLink)Show.Rig.Outputs[output].Link).Examine(Show.Rig.Outputs[output], Show, devices)];

    /// <summary>The transfers that something causes, as <c>address: bytes</c>, with <c>?n</c> where n bytes were then read.</summary>
    public string[] During(Action work)
    {
        log.Clear();
        work();
        return [.. log];
    }

    public void Dispose()
    {
        devices.Dispose();
        Show.Dispose();
    }
}

internal static class DriverSteps
{
    public static void Show(this IOutputDriver driver, byte[] frame)
    {
        driver.Send(frame);
        driver.Latch();
    }
}
