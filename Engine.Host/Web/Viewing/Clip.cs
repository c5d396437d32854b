using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Shows;
using Cascade.Host.Previews;
using NodaTime;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Web.Viewing;

internal sealed record ClipPixelPositions(float Pitch, [property: Description("x, y and z of each light.")] IReadOnlyList<float> Positions);

/// <summary>A few seconds of a scene or playlist, small enough for a page to show dozens at once.</summary>
internal sealed record Clip(
    [property: Description("As in /api/frames.")] ClipPixelPositions Layout,
    [property: Description("Frames a second.")] int Rate,
    [property: Description("Frame after frame: red, green and blue bytes for each light.")] byte[] Colours)
{
    private const int FramesASecond = 12, MostFrames = 4 * FramesASecond;

    // Summed over the frames. A large rig gets a shorter clip, so that a gallery does not take the processor from the lights.
    private const int MostPixelsDrawn = 4_000_000;

    // A rig of more lights is thinned to one in each cell of a grid, which has as many cells.
    private const int MostLights = 2304;

    // Late enough for most scenes to have faded in.
    private static readonly TimeSpan Start = TimeSpan.FromSeconds(2);

    public static Clip Of(Show show, Programme programme, CancellationToken cancel)
    {
        var (lights, layout) = LightsOf(show.Rig.Everything);
        using var source = new ProgrammeFrames(show, programme, threads: 1);
        int frames = Math.Clamp(MostPixelsDrawn / show.Rig.Pixels, 1, MostFrames);
        byte[] colours = new byte[frames * lights.Length * 3];
        Span<Rgb24> pixels = MemoryMarshal.Cast<byte, Rgb24>(colours.AsSpan());
        for (int index = 0; index < frames; index++)
        {
            cancel.ThrowIfCancellationRequested();
            Frame frame = source.Draw(new(TimeOf(index, frames, programme))
            {
                Now = SystemClock.Instance.GetCurrentInstant(),
                Sound = DrumLoop.Song.SoundAt(Start + TimeSpan.FromSeconds((double)index / FramesASecond)),
            });
            frame.Brightness = 1;
            for (int i = 0; i < lights.Length; i++)
                pixels[(index * lights.Length) + i] = ScreenColour.ToPixel(ScreenColour.Of(frame, lights[i].Fixture, lights[i].Pixel));
        }
        return new(layout, FramesASecond, colours);
    }

    // A playlist shows a second from each quarter of its round.
    private static TimeSpan TimeOf(int index, int frames, Programme programme)
    {
        var (second, within) = Math.DivRem(index, FramesASecond);
        TimeSpan from = programme is Playlist { Length: { } round }
            ? round * (second + 0.5) / Math.Ceiling((double)frames / FramesASecond)
            : (programme.Length < 2 * Start ? TimeSpan.Zero : Start) + TimeSpan.FromSeconds(second);
        return from + TimeSpan.FromSeconds((double)within / FramesASecond);
    }

    private static ((Fixture Fixture, int Pixel)[] Lights, ClipPixelPositions Layout) LightsOf(Canvas canvas)
    {
        BoundingBox box = BoundingBox.Around(canvas.Fixtures);
        float longest = box.Longest > 0 ? box.Longest : 1;
        float cell = canvas.Count <= MostLights
            ? 0
            : Math.Max(MathF.Sqrt(box.Size.X * box.Size.Y / MostLights) / longest, 1f / (box.Size.Z > 0 ? 16 : 256));
        var lights = canvas.Fixtures
            .SelectMany(fixture => fixture.Positions.Select((position, pixel) => (fixture, pixel, At: (position - box.Centre) / longest)))
            .Where(light => Fixture.IsUsed(light.At));
        if (cell > 0)
            lights = lights.Select(light => light with { At = Vector3.Round(light.At / cell) * cell }).DistinctBy(light => light.At);
        var kept = lights.ToArray();
        float[] positions = [.. kept.SelectMany(light => (float[])[light.At.X, light.At.Y, light.At.Z]).Select(at => MathF.Round(at, 4))];
        return ([.. kept.Select(light => (light.fixture, light.pixel))], new(Math.Max(canvas.Pitch, cell), positions));
    }
}
