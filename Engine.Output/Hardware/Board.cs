using System.Text;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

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

    public bool HasDevice(string path) => hardware.HasDevice(path);

    public string AddToConfig(params string[] lines)
    {
        if (lines.All(Config.Has))
            return $"{ConfigFile} already has '{string.Join("' and '", lines)}', so reboot";
        string[] added = Config.EndsFiltered ? ["[all]", .. lines] : lines;
        return $"add the {(added.Length == 1 ? "line" : "lines")} '{string.Join("' and '", added)}' to the end of {ConfigFile} and reboot";
    }
}
