using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Outputs.Chains;

/// <summary>Chains from the insides of an output's braces.</summary>
internal static class Chain
{
    /// <summary>Every chip by name, with each timing that it has.</summary>
    public static TheoryData<string, bool> Waveforms =>
    [
        .. from chip in SingleWireChip.BuiltIn
           from fast in new[] { false, true }
           where !fast || chip.FastWaveform is not null
           select (chip.Name, fast),
    ];

    public static SingleWireChip Chip(string name) => SingleWireChip.BuiltIn.Single(chip => chip.Name == name);

    public static SpiWaveform Waveform(string chip, bool fast) => fast ? Chip(chip).FastWaveform! : Chip(chip).Waveform;

    public static string Output(string chip, int pixels, string more = "") =>
        $"outputs:\n  out: {{chip: {chip}, device: /dev/spidev0.0, pixels: {pixels}, gamma: 1{more}}}";

    public static SpiChainLink Link(string chip, int pixels, string more = "", double fps = 60)
    {
        using Show show = Yaml.Load($"fps: {fps}", Output(chip, pixels, more));
        return (SpiChainLink)show.Rig.Outputs[0].Link;
    }

    public static IOutputDriver OpenOn(this SpiChainLink link, FakeHardware pi)
    {
        using var devices = new HardwareDriverFactory(pi);
        return link.Open(devices);
    }

    /// <summary>The one transfer that a frame makes on a well set-up Pi 4.</summary>
    public static byte[] Transfer(this SpiChainLink link, params byte[] channels)
    {
        using var pi = new FakeHardware();
        using IOutputDriver driver = link.OpenOn(pi);
        driver.Send(channels);
        return Assert.Single(pi.Spi().Writes);
    }

    /// <summary>What a chain of these chips makes of a transfer whose SPI bits last <paramref name="slot"/> ns.</summary>
    public static byte[] Decode(SingleWireChip chip, double slot, byte[] transfer) =>
        SimulatedSpiLine.Decode(transfer, new PulseDecoder(chip, slot, transfer.Length)).ToArray();

    /// <summary>A transfer without the low line at its ends.</summary>
    public static string Pulses(byte[] transfer) => Convert.ToHexString(transfer.AsSpan().Trim((byte)0));

    /// <summary>How long one SPI bit lasts in ns: Linux divides the source by the least even number that is not too fast.</summary>
    public static double Slot(int sourceMegahertz, int requestHz) =>
        Enumerable.Range(1, 1000).Select(half => 2 * half)
            .First(divider => sourceMegahertz * 1_000_000L <= (long)requestHz * divider) * 1000.0 / sourceMegahertz;
}
