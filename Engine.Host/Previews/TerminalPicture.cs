using System.Globalization;
using System.Numerics;
using System.Text;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Previews;

/// <summary>A rig's simulated lights in true colour. A character is two square cells, one above the other.</summary>
internal sealed class TerminalPicture
{
    private const int LargestPitch = 4;

    // An LED that is off still shows where it is.
    private static readonly Vector3 Unlit = new(0.09f);

    private readonly (Output Output, byte[] Channels)[] outputs;
    private readonly (int Output, Fixture Fixture, int Pixel, int Cell)[] lights;
    private readonly Vector4[] cells;
    private readonly int width, dot;

    public TerminalPicture(Rig rig, int columns, int rows)
    {
        var projection = new RigProjection(rig.Everything);
        projection.Fold(columns, rows);
        Vector2 extent = projection.Size + Vector2.One;
        float pitch = Math.Min(Math.Min(columns / extent.X, 2 * rows / extent.Y), LargestPitch);
        pitch = pitch >= 1 ? MathF.Floor(pitch) : pitch;
        dot = pitch < 3 ? Math.Max((int)pitch, 1) : (int)pitch - 1;
        (int X, int Y) CellOf(Vector2 at) =>
            (Math.Min((int)MathF.Round(at.X * pitch), columns - dot), Math.Min((int)MathF.Round(at.Y * pitch), (2 * rows) - dot));

        var (lastX, lastY) = CellOf(projection.Size);
        width = lastX + dot;
        cells = new Vector4[width * ((lastY + dot + 1) & ~1)];
        outputs = [.. rig.Outputs.Select(output => (output, new byte[output.Map.Channels]))];
        var numbers = rig.Outputs.Index().ToDictionary(each => each.Item.Name, each => each.Index);
        lights = [.. projection.Spots.Select(spot =>
            (numbers[spot.Fixture.Output], spot.Fixture, spot.Pixel, (CellOf(spot.At).Y * width) + CellOf(spot.At).X))];
    }

    /// <summary>Appends the picture's lines, each cleared to its end.</summary>
    public void Draw(Simulation simulation, StringBuilder screen)
    {
        Gather(simulation);
        for (int row = 0; row < cells.Length; row += 2 * width)
        {
            for (int at = row; at < row + width; at++)
            {
                Vector4 upper = cells[at], lower = cells[at + width];
                screen.Append("\e[0m");
                if (upper.W > 0 && lower.W > 0)
                    SetColour(screen, 48, lower);
                if (upper.W > 0 || lower.W > 0)
                    SetColour(screen, 38, upper.W > 0 ? upper : lower);
                screen.Append(upper.W > 0 ? '▀' : lower.W > 0 ? '▄' : ' ');
            }
            screen.Append("\e[0m\e[K\n");
        }
    }

    private static void SetColour(StringBuilder screen, int layer, Vector4 cell)
    {
        Rgb24 colour = ScreenColour.ToPixel(Vector3.Max(cell.AsVector3() / cell.W, Unlit));
        screen.Append(CultureInfo.InvariantCulture, $"\e[{layer};2;{colour.R};{colour.G};{colour.B}m");
    }

    // A cell holds the sum of its lights' colours, and in W their count.
    private void Gather(Simulation simulation)
    {
        Array.Clear(cells);
        foreach (var (output, channels) in outputs)
            simulation.LightsOf(output)?.Read(channels);
        foreach (var (output, fixture, pixel, cell) in lights)
        {
            var colour = new Vector4(ScreenColour.Of(outputs[output].Channels, outputs[output].Output, fixture, pixel), 1);
            for (int i = 0; i < dot * dot; i++)
                cells[cell + (i / dot * width) + (i % dot)] += colour;
        }
    }
}
