using System.Drawing;
using Cascade.Core;
using Cascade.Core.Colours;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Devices;

/// <summary>Some pixels of one order. It splits colours into their channels by the rules of a show's <c>order</c>.</summary>
internal sealed record DevicePixels(ChannelOrder Order, int Pixels)
{
    public int Channels => Pixels * Order.Channels;

    /// <summary>From a program's arguments, which it checks.</summary>
    public static DevicePixels OfChain(SingleWireChip chip, int pixels, string? order)
    {
        ArgumentNullException.ThrowIfNull(chip);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pixels);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(pixels, Limits.Pixels);
        return new(ArgumentGuards.Order(order ?? chip.Order, nameof(order)), pixels);
    }

    /// <summary>As many pixels as fit a chip's channels.</summary>
    public static DevicePixels Filling(int channels, string order) =>
        ArgumentGuards.Order(order) is var letters && letters.Channels <= channels
            ? new(letters, channels / letters.Channels)
            : throw new ArgumentException($"The chip has no room for a pixel of {letters.Channels} channels.", nameof(order));

    /// <summary>Fills the channels of as many pixels as there are colours.</summary>
    public void Split(ReadOnlySpan<Color> colours, GammaTable gamma, Span<byte> channels)
    {
        bool isSingleColour = Order.IsSingleColour, hasWhite = Order.Letters.Contains('w');
        int at = 0;
        foreach (Color colour in colours)
        {
            byte red = gamma[colour.R], green = gamma[colour.G], blue = gamma[colour.B];
            byte white = isSingleColour ? gamma[Luma(colour)] : hasWhite ? Math.Min(red, Math.Min(green, blue)) : (byte)0;
            foreach (char letter in Order.Letters)
            {
                int level = letter switch { 'r' => red - white, 'g' => green - white, 'b' => blue - white, 'w' => white, _ => 0 };
                channels[at++] = (byte)level;
            }
        }
    }

    private static byte Luma(Color colour) =>
        (byte)((Colour.RedLuma * colour.R) + (Colour.GreenLuma * colour.G) + (Colour.BlueLuma * colour.B) + 0.5f);
}
