using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>A core clock that slows when the Pi idles. Before the Pi 5, SPI and I2C are clocked from it and slow with it.</summary>
internal sealed class UnfixedCoreClock(Board board, long minMegahertz, long maxMegahertz, string[] holdingLines)
{
    /// <summary>The share of its setting that a bus runs at while the Pi idles.</summary>
    public double IdleShare => (double)minMegahertz / maxMegahertz;

    /// <summary>Null if config.txt holds the clock still, or the buses do not depend on it.</summary>
    public static UnfixedCoreClock? Of(Board board)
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
        long max = config.Number("core_freq") ?? config.Number("gpu_freq") ?? busy;
        long min = config.Number("core_freq_min") ?? config.Number("gpu_freq_min") ?? idle;
        string[] lines = board.Generation == PiGeneration.Pi4 ? [$"core_freq={busy}", $"core_freq_min={busy}"]
            : min == idle ? ["core_freq=250"]
            : ["core_freq=250", "core_freq_min=250"];
        return max <= min ? null : new(board, min, max, lines);
    }

    /// <summary>What is wrong and how to fix it. <paramref name="effect"/> follows "which".</summary>
    public string Describe(string effect)
    {
        string cause = board.Config.IsReadable
            ? $"the core clock moves between {minMegahertz} and {maxMegahertz} MHz"
            : $"{board.ConfigFile} cannot be read, so the core clock may move";
        return $"{cause}, which {effect}; {board.AddToConfig(holdingLines)}";
    }
}
