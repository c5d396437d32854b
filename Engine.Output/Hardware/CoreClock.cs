using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Hardware;

/// <summary>Before the Pi 5, SPI is clocked from the core, which slows when it idles and so stretches every pulse.</summary>
internal static class CoreClock
{
    /// <summary>What is wrong and how to mend it; null if the clock is held still.</summary>
    public static string? Problem(Board board)
    {
        BootConfig config = board.Config;
        if (!board.IsPiBefore5 || config.Number("force_turbo") > 0 || config.Number("core_freq_fixed") > 0)
            return null;

        // The firmware's defaults, in MHz.
        var (busy, idle) = board.Generation switch
        {
            PiGeneration.Pi4 => (config.Number("hdmi_enable_4kp60") > 0 ? 550 : 500, 200),
            PiGeneration.Pi2 when !board.Model.Contains("Zero", StringComparison.Ordinal) => (250, 250),
            _ => (400, 250),
        };
        long most = config.Number("core_freq") ?? config.Number("gpu_freq") ?? busy;
        long least = config.Number("core_freq_min") ?? config.Number("gpu_freq_min") ?? idle;
        if (most <= least)
            return null;

        string[] lines = board.Generation == PiGeneration.Pi4 ? [$"core_freq={busy}", $"core_freq_min={busy}"]
            : least == idle ? ["core_freq=250"]
            : ["core_freq=250", "core_freq_min=250"];
        string cause = config.IsReadable
            ? $"the core clock moves between {least} and {most} MHz"
            : $"{board.ConfigFile} cannot be read, so the core clock may move";
        return $"{cause}, which stretches the pulses and turns pixels white; {board.AddToConfig(lines)}";
    }
}
