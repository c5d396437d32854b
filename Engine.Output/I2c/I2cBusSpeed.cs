using System.Buffers.Binary;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c;

/// <summary>The clock that the host really gives a bus, and whether it suits the chips and the show.</summary>
internal sealed class I2cBusSpeed(I2cNode node, long hertz, Board board)
{
    public const int FastMode = 400_000, FastModePlus = 1_000_000;

    /// <summary>Null where the kernel does not say.</summary>
    public static I2cBusSpeed? Of(I2cNode node, IHardware hardware) =>
        hardware.ReadSystemFile($"/sys/bus/i2c/devices/i2c-{node.Bus}/of_node/clock-frequency") is { Length: 4 } bytes
        && BinaryPrimitives.ReadUInt32BigEndian(bytes) is > 0 and var hertz
            ? new(node, hertz, new(hardware))
            : null;

    public static string Format(long hertz) =>
        hertz < FastModePlus ? $"{Quantities.Format(hertz / 1e3)}kHz" : $"{Quantities.Format(hertz / 1e6)}MHz";

    /// <summary>Without a <paramref name="board"/> to look at, the advice is for Raspberry Pi OS as it comes.</summary>
    public static string HowToSet(I2cNode node, int hertz, Board? board)
    {
        string file = board?.ConfigFile ?? "/boot/firmware/config.txt", line = $"dtparam=i2c_arm_baudrate={hertz}";
        return node.Bus == 1
            ? board?.AddToConfig(line) ?? $"add the line '{line}' to {file}"
            : $"put ',baudrate={hertz}' at the end of the dtoverlay line of I2C bus {node.Bus} in {file} and reboot";
    }

    public DoctorFinding? TooFast(Output output, I2cLink link) => hertz <= link.MaxHertz ? null : new(output.Name, "i2c-clock",
        $"{node.Path} runs at {Format(hertz)}, and a {output.Type.Name} takes {Format(link.MaxHertz)} at most; "
        + HowToSet(node, link.MaxHertz, board));

    /// <summary>It is told once for a bus, of the output that loads it most.</summary>
    public DoctorFinding? TooSlow(Output output, Show show)
    {
        var outputs = I2cLink.On(node, show.Rig.Outputs).ToArray();
        double clocks = outputs.Sum(each => each.Link.FrameClocks), fps = show.Rate.PerSecond;
        if (clocks * fps <= hertz || outputs.MaxBy(each => each.Link.FrameClocks).Output != output)
            return null;

        int allowed = outputs.Min(each => each.Link.MaxHertz), advised = clocks * fps <= FastMode ? FastMode : allowed;
        string faster = advised > hertz ? HowToSet(node, advised, board) : "";
        string slower = $"write fps: {Math.Max(1, (int)(Math.Max(advised, hertz) / clocks))} or move some chips to another bus";
        string remedy = faster is "" ? slower : clocks * fps <= advised ? faster : $"{faster}, and {slower}";
        return new(output.Name, "i2c-clock", $"{node.Path} runs at {Format(hertz)}, which carries {(int)(hertz / clocks)} whole frames "
            + $"a second, and the show has {Quantities.Format(fps)}; {remedy}");
    }
}
