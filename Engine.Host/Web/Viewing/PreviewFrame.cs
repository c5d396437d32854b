using System.Runtime.InteropServices;
using System.Text.Json;
using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Shows;
using Cascade.Host.Previews;
using Cascade.Outputs.Drivers;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Web.Viewing;

/// <summary>The lights of one show, and the newest frame that was copied for its viewers.</summary>
internal sealed class PreviewFrame
{
    private readonly (Fixture Fixture, int Pixel)[] lights;
    private readonly SelfLitLights[] selfLit;
    private readonly Frame frame;
    private readonly Lock gate = new();
    private long number;
    private volatile bool isWanted = true;

    public PreviewFrame(Show show, Simulation? simulation)
    {
        Canvas canvas = show.Rig.Everything;
        int step = (canvas.Count + Limits.PreviewLights - 1) / Limits.PreviewLights;
        var all = canvas.Fixtures
            .SelectMany(fixture => Enumerable.Range(0, fixture.Count).Select(pixel => (Fixture: fixture, Pixel: pixel)));
        lights = [.. all.Where(light => Fixture.IsUsed(light.Fixture.Positions[light.Pixel])).Where((_, index) => index % step == 0)];
        selfLit = simulation is null ? []
            : [.. from output in show.Rig.Outputs where output.SelfLit.Length > 0 select new SelfLitLights(output, simulation, lights)];
        Show = show;
        frame = new Frame(show.Rig.Pixels);

        BoundingBox box = BoundingBox.Around(canvas.Fixtures);
        var positions = lights.Select(light => (light.Fixture.Positions[light.Pixel] - box.Centre) / (box.Longest > 0 ? box.Longest : 1));
        Layout = JsonSerializer.SerializeToUtf8Bytes(new
        {
            pitch = canvas.Pitch * MathF.Sqrt(step),
            positions = positions.SelectMany(at => (float[])[at.X, at.Y, at.Z]).Select(coordinate => Math.Round(coordinate, 5)),
        });
    }

    public Show Show { get; }

    /// <summary>JSON: positions about the rig's centre, and the distance between neighbours, with its longest side as 1.</summary>
    public byte[] Layout { get; }

    public int Bytes => lights.Length * 3;

    /// <summary>On the render thread. It copies only if the last copy has been used, and passes a frame by rather than wait.</summary>
    public void Offer(Frame drawn)
    {
        if (!isWanted || !gate.TryEnter())
            return;
        frame.CopyFrom(drawn, 0);
        isWanted = false;
        number++;
        gate.Exit();
    }

    /// <summary>Fills <paramref name="colours"/> if there is a frame after the one last <paramref name="seen"/>, at first 0.</summary>
    public bool TryTake(ref long seen, Span<byte> colours)
    {
        isWanted = true;
        lock (gate)
        {
            if (number == seen)
                return false;
            seen = number;
            Span<Rgb24> pixels = MemoryMarshal.Cast<byte, Rgb24>(colours);
            for (int i = 0; i < lights.Length; i++)
                pixels[i] = ScreenColour.ToPixel(ScreenColour.Of(frame, lights[i].Fixture, lights[i].Pixel));
            foreach (SelfLitLights chip in selfLit)
                chip.Paint(pixels);
            return true;
        }
    }
}
