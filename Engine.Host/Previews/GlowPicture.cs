using System.Numerics;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Previews;

/// <summary>Draws a rig's LEDs as glowing dots at their positions.</summary>
internal sealed class GlowPicture
{
    // Lengths are in distances between neighbouring LEDs.
    private const float Margin = 1.5f, DotRadius = 0.33f, GlowRadius = 1.5f;
    private const float GlowStrength = 0.16f;

    // The picture's pixels between neighbouring LEDs. A line that would get less than the least is folded.
    private const int LargestPitch = 32, LeastPitch = 4, FoldedPitch = 8;

    // Light is added up as the square of display values, which is near enough to linear for a picture.
    private static readonly Vector3 Night = new(0.0008f, 0.0008f, 0.0014f), Unlit = new(0.006f);

    private readonly RigProjection projection;
    private readonly float pitch;
    private readonly int reach;
    private readonly Vector3[] light;

    /// <summary><paramref name="size"/> is the most that the picture may be wide or high.</summary>
    public GlowPicture(Rig rig, int size)
    {
        projection = new RigProjection(rig.Everything);
        int columns = Math.Max((size / FoldedPitch) - (int)(2 * Margin), 2);
        if ((projection.Size.X + (2 * Margin)) * LeastPitch > size)
            projection.Fold(columns, lines: columns / 2);
        Vector2 extent = projection.Size + new Vector2(2 * Margin);
        pitch = Math.Min(size / Math.Max(extent.X, extent.Y), LargestPitch);
        // Whole pixels between the dots of a grid, or it shows a moiré.
        pitch = pitch >= 1 ? MathF.Floor(pitch) : pitch;
        Width = Math.Max((int)(extent.X * pitch), 1);
        Height = Math.Max((int)(extent.Y * pitch), 1);
        reach = (int)(GlowRadius * pitch) + 1;
        light = new Vector3[Width * Height];
    }

    public int Width { get; }

    public int Height { get; }

    public Image<Rgb24> Draw(Frame frame)
    {
        Array.Fill(light, Night);
        foreach (ProjectedPixel spot in projection.Spots)
        {
            Vector3 colour = ScreenColour.Of(frame, spot.Fixture, spot.Pixel);
            Shine((spot.At + new Vector2(Margin)) * pitch, colour * colour);
        }

        var image = new Image<Rgb24>(Width, Height);
        image.ProcessPixelRows(rows =>
        {
            for (int y = 0; y < Height; y++)
            {
                Span<Rgb24> row = rows.GetRowSpan(y);
                for (int x = 0; x < Width; x++)
                {
                    // Scaled down as a whole, so that overlapping glows keep their hue.
                    Vector3 sum = light[(y * Width) + x];
                    row[x] = ScreenColour.ToPixel(Vector3.SquareRoot(sum / Math.Max(1, Math.Max(sum.X, Math.Max(sum.Y, sum.Z)))));
                }
            }
        });
        return image;
    }

    private void Shine(Vector2 centre, Vector3 colour)
    {
        // Where LEDs are closer together than the picture's pixels, each one just tints its pixel.
        if (pitch < 2)
        {
            int at = (Math.Min((int)centre.Y, Height - 1) * Width) + Math.Min((int)centre.X, Width - 1);
            light[at] = Vector3.Max(light[at], colour);
            return;
        }
        for (int y = Math.Max((int)centre.Y - reach, 0); y <= Math.Min((int)centre.Y + reach, Height - 1); y++)
        {
            for (int x = Math.Max((int)centre.X - reach, 0); x <= Math.Min((int)centre.X + reach, Width - 1); x++)
            {
                float distance = Vector2.Distance(new(x + 0.5f, y + 0.5f), centre);
                float dot = Math.Clamp((DotRadius * pitch) - distance + 0.5f, 0, 1);
                float glow = Math.Max(1 - (distance / (GlowRadius * pitch)), 0);
                light[(y * Width) + x] += (Vector3.Max(colour, Unlit) * (dot * dot)) + (colour * (glow * glow * glow * 2 * GlowStrength));
            }
        }
    }
}
