using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Previews;

/// <summary>The display colour that a light has on a screen.</summary>
internal static class ScreenColour
{
    private const string Leds = "rgbwc";

    private static readonly Vector3 Luma = new(Colour.RedLuma, Colour.GreenLuma, Colour.BlueLuma);

    /// <summary>Of a fixture's pixel, as it was rendered.</summary>
    public static Vector3 Of(Frame frame, Fixture fixture, int pixel)
    {
        int at = fixture.FrameStart + pixel;
        Vector3 colour = new Vector3(frame.R[at], frame.G[at], frame.B[at]) * frame.DimmingAt(at, out _).Factor;
        if (fixture.Whites is { } whites)
        {
            float strongest = Math.Max(colour.X, Math.Max(colour.Y, colour.Z));
            return VectorOf(whites.ColourAt(whites.CoolShareOf(new(colour.X, colour.Y, colour.Z)))) * strongest;
        }
        return fixture.IsSingleColour ? new(Vector3.Dot(colour, Luma)) : colour;
    }

    /// <summary>Of a fixture's pixel, from the duties that its output's chips show.</summary>
    public static Vector3 Of(ReadOnlySpan<byte> channels, Output output, Fixture fixture, int pixel)
    {
        string letters = fixture.Patch?.Order ?? output.Colour.Order.Letters;
        Span<float> duties = stackalloc float[Leds.Length];
        for (int i = 0; i < letters.Length; i++)
        {
            int value = (pixel * letters.Length) + i;
            int channel = fixture.Patch?.ChannelOf(value) ?? output.Map[(fixture.FirstPixel * letters.Length) + value];
            if (Leds.IndexOf(letters[i]) is >= 0 and int led)
                duties[led] = channels[channel] / 255f;
        }

        // A chip turns duty into light; a receiver on the network applies a gamma of its own.
        bool isChip = output.Type.Key == "chip";
        Vector3 white = Vector3.One;
        float warm = duties[3], cool = duties[4];
        if (letters.Contains('c') && warm + cool > 0 && output.Colour.Whites?.ColourAt(cool / (warm + cool)) is { } mix)
            white = isChip ? new((float)Colour.Decode(mix.R), (float)Colour.Decode(mix.G), (float)Colour.Decode(mix.B)) : VectorOf(mix);
        Vector3 light = new Vector3(duties) + (white * (warm + cool));
        return isChip ? new(Colour.Encode(light.X), Colour.Encode(light.Y), Colour.Encode(light.Z)) : light;
    }

    public static Rgb24 ToPixel(Vector3 colour)
    {
        Vector3 bytes = Vector3.Round(Vector3.Clamp(colour, Vector3.Zero, Vector3.One) * 255);
        return new((byte)bytes.X, (byte)bytes.Y, (byte)bytes.Z);
    }

    private static Vector3 VectorOf(Colour colour) => new(colour.R, colour.G, colour.B);
}
