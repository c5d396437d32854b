using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>How an output turns display values into channel values.</summary>
internal sealed record ColourSettings(ChannelOrder Order, double Gamma)
{
    public static ColourSettings Read(Section output, OutputType type) => new(
        output.Get("order", ChannelOrder.Kind, type.DefaultOrder, "A letter for each channel of a pixel: r, g, b, w, or - for unused."),
        output.Get("gamma", Kinds.Number(0.1, 10), type.DefaultGamma, "The curve from display value to duty."));

    /// <summary>Reports what cannot be met on this link.</summary>
    public void Check(Section output, Link link)
    {
        if (Order.Channels == 0)
            output.Fault("order", link.Bus);
    }
}
