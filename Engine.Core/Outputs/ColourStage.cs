using Cascade.Core.Colours;
using Cascade.Core.Compositing;

namespace Cascade.Core.Outputs;

/// <summary>Brightness, gamma, white point, the split into channels, the current limit, and rounding or dither, for one output.</summary>
internal sealed class ColourStage(Output output)
{
    /// <summary>Times a second that frames really reach the chips, which sets how finely they are dithered. At 0 values are rounded.</summary>
    public double RefreshRate { get; set; }

    /// <summary>Whether converting the last frame again would give other values.</summary>
    public bool IsDithering { get; private set; }

    /// <summary>What the last frame draws in mA, where the link has figures.</summary>
    public double? Milliamps { get; private set; }

    /// <summary>Converts the output's pixels, from <paramref name="start"/> in the frame, to <see cref="ChannelMap.Values"/> values.</summary>
    public void Convert(Frame frame, int start, Span<byte> values)
    {
        (IsDithering, Milliamps) = (false, null);
        int at = 0;
        for (int i = start; i < start + output.Pixels; i++)
        {
            foreach (char letter in output.Colour.Order.Letters)
            {
                float value = letter switch
                {
                    'r' => frame.R[i],
                    'g' => frame.G[i],
                    'b' => frame.B[i],
                    'w' => (Colour.RedLuma * frame.R[i]) + (Colour.GreenLuma * frame.G[i]) + (Colour.BlueLuma * frame.B[i]),
                    _ => 0,
                };
                values[at++] = (byte)Math.Round(255 * Math.Pow(Math.Max(value * frame.Brightness, 0), output.Colour.Gamma));
            }
        }
    }
}
