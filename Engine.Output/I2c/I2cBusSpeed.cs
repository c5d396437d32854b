using System.Buffers.Binary;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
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
        // Of the overlays for bus 0, only that of the Pi 5 has a baudrate.
        string? parameter = node.Bus switch
        {
            1 => "i2c_arm_baudrate",
            0 when board?.Config.Overlays.Any(line => line.StartsWith("dtoverlay=i2c0-pi5", StringComparison.Ordinal)) != true =>
                "i2c_vc_baudrate",
            _ => null,
        };
        string file = board?.ConfigFile ?? "/boot/firmware/config.txt", line = $"dtparam={parameter}={hertz}";
        return parameter is not null
            ? board?.AddToConfig(line) ?? $"add the line '{line}' to {file}"
            : $"put ',baudrate={hertz}' at the end of the dtoverlay line of I2C bus {node.Bus} in {file} and reboot"
                + (board is null ? " (i2c-gpio has no baudrate, and is quickest with ',i2c_gpio_delay_us=1')" : "");
    }

    public DoctorFinding? TooFast(Output output, I2cLink link) => hertz <= link.MaxHertz ? null : new(output.Name, "i2c-clock",
        $"{node.Path} runs at {Format(hertz)}, and a {output.Type.Name} takes {Format(link.MaxHertz)} at most; "
        + HowToSet(node, link.MaxHertz, board));

    /// <summary>
    /// Whether its setting is too slow for the show, and whether the core clock makes it so. Only its busiest output is told.
    /// </summary>
    public IEnumerable<DoctorFinding> TooSlow(Output output, Show show)
    {
        var outputs = I2cLink.On(node, show.Rig.Outputs).ToArray();
        if (outputs.MaxBy(each => each.Link.FrameClocks).Output != output)
            yield break;

        double clocks = outputs.Sum(each => each.Link.FrameClocks), fps = show.Rate.PerSecond;
        string Carries(double clock) => $"{Format((long)clock)}, which carries {(int)(clock / clocks)} whole frames a second, "
            + $"and the show has {Quantities.Format(fps)}";
        if (clocks * fps > hertz)
        {
            int allowed = outputs.Min(each => each.Link.MaxHertz), advised = clocks * fps <= FastMode ? FastMode : allowed;
            string faster = advised > hertz ? HowToSet(node, advised, board) : "";
            string slower = $"write fps: {Math.Max(1, (int)(Math.Max(advised, hertz) / clocks))} or move some chips to another bus";
            string remedy = faster is "" ? slower : clocks * fps <= advised ? faster : $"{faster}, and {slower}";
            yield return new(output.Name, "i2c-clock", $"{node.Path} runs at {Carries(hertz)}; {remedy}");
        }
        if (UnfixedCoreClock.Of(board) is { } core && clocks * fps > hertz * core.IdleShare)
            yield return new(output.Name, "core-clock", core.Describe($"slows {node.Path} to {Carries(hertz * core.IdleShare)}"));
    }
}
