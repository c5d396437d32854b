using System.Text;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// Raspberry Pis that share a processor, and so their buses. <c>Pi3</c> includes the Zero 2, and <c>Pi2</c> all older ones.
/// </summary>
internal enum PiGeneration { Other, Pi2, Pi3, Pi4, Pi5 }

/// <summary>Which computer this is, and what to write in its boot files.</summary>
internal sealed class Board(IHardware hardware)
{
    public PiGeneration Generation => DeviceTreeText("compatible").Split('\0').Select(entry => entry switch
    {
        "brcm,bcm2712" => PiGeneration.Pi5,
        "brcm,bcm2711" or "brcm,bcm2838" => PiGeneration.Pi4,
        "brcm,bcm2837" or "brcm,bcm2710" => PiGeneration.Pi3,
        "brcm,bcm2835" or "brcm,bcm2836" or "brcm,bcm2708" or "brcm,bcm2709" => PiGeneration.Pi2,
        _ => PiGeneration.Other,
    }).Max();

    /// <summary>Such as <c>Raspberry Pi 4 Model B Rev 1.4</c>; empty where the computer does not say.</summary>
    public string Model => field ??= DeviceTreeText("model");

    public bool IsPiBefore5 => Generation is not (PiGeneration.Other or PiGeneration.Pi5);

    /// <summary>Before Raspberry Pi OS 12 the boot partition was /boot itself. Since then, /boot/config.txt is only a note.</summary>
    public string BootFolder =>
        field ??= Text("/boot/firmware/config.txt") is null && Text("/boot/config.txt") is not null ? "/boot" : "/boot/firmware";

    public string ConfigFile => $"{BootFolder}/config.txt";

    public string CommandLineFile => $"{BootFolder}/cmdline.txt";

    public BootConfig Config => field ??= new(this);

    /// <summary>A system file; null if it cannot be read.</summary>
    public string? Text(string path) =>
        hardware.ReadSystemFile(path) is { } bytes ? Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF') : null;

    // A hardened service may see only one of the two.
    public byte[]? DeviceTree(string name) =>
        hardware.ReadSystemFile($"/proc/device-tree/{name}") ?? hardware.ReadSystemFile($"/sys/firmware/devicetree/base/{name}");

    public string DeviceTreeText(string name) => Encoding.UTF8.GetString(DeviceTree(name) ?? []).TrimEnd('\0');

    public string HowToEnable(SpiNode node) => (node.Bus, node.ChipSelect, Generation) switch
    {
        (0, <= 1, _) => AddToConfig("dtparam=spi=on"),
        (1, <= 2, _) or ( >= 3 and <= 6, <= 1, PiGeneration.Pi4 or PiGeneration.Other) =>
            AddToConfig($"dtoverlay=spi{node.Bus}-{node.ChipSelect + 1}cs"),
        (2 or 3 or 5, <= 1, PiGeneration.Pi5) => AddToConfig($"dtoverlay=spi{node.Bus}-{node.ChipSelect + 1}cs-pi5"),
        _ => "this computer has no such device on its header; 'ls /dev/spidev*' lists those that it has",
    };

    public string HowToEnableI2c(int bus) => (bus, Generation) switch
    {
        (1, _) => WithI2cModule("dtparam=i2c_arm=on"),
        (0 or 2 or 3, PiGeneration.Pi5) => WithI2cModule($"dtoverlay=i2c{bus}-pi5"),
        (0, _) or ( >= 3 and <= 6, PiGeneration.Pi4 or PiGeneration.Other) => WithI2cModule($"dtoverlay=i2c{bus}"),
        _ => WithI2cModule($"dtoverlay=i2c-gpio,bus={bus}"),
    };

    public string AddToConfig(params string[] lines)
    {
        if (lines.All(Config.Has))
            return $"{ConfigFile} already has '{string.Join("' and '", lines)}', so reboot";
        string[] added = Config.EndsFiltered ? ["[all]", .. lines] : lines;
        return $"add the {(added.Length == 1 ? "line" : "lines")} '{string.Join("' and '", added)}' to the end of {ConfigFile} and reboot";
    }

    private string WithI2cModule(string line) => $"see that /etc/modules has the line 'i2c-dev'; {AddToConfig(line)}";
}
