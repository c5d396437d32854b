namespace Cascade.Core.Custom;

/// <summary>What a show says about an output of your own.</summary>
public sealed class OutputSettings
{
    internal OutputSettings(string name, string? device, string order, int channels)
    {
        Name = name;
        Device = device;
        Order = order;
        Channels = channels;
    }

    /// <summary>Its name under <c>outputs</c>.</summary>
    public string Name { get; }

    /// <summary>Its <c>device</c>, any text that tells your driver where the lights are; null if it has none.</summary>
    public string? Device { get; }

    /// <summary>Its <c>order</c>: a letter for each channel of a pixel, as in <c>rgb</c>.</summary>
    public string Order { get; }

    /// <summary>How many values each frame has.</summary>
    public int Channels { get; }
}
