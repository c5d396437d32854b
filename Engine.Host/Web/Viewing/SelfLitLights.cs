using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Host.Previews;
using Cascade.Outputs.Drivers;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Web.Viewing;

/// <summary>What one chip lights by itself in a preview. No frame holds that colour, so it comes from the chip's model.</summary>
internal sealed class SelfLitLights(Output output, Simulation simulation, (Fixture Fixture, int Pixel)[] preview)
{
    private readonly byte[] channels = new byte[output.Map.Channels];
    private readonly int[] lights =
    [
        .. from light in preview.Index()
           let pixel = light.Item.Fixture.FirstPixel + light.Item.Pixel
           where light.Item.Fixture.Output == output.Name && output.SelfLit.Contains(pixel)
           select light.Index,
    ];

    public void Paint(Span<Rgb24> colours)
    {
        simulation.LightsOf(output)?.Read(channels);
        foreach (int light in lights)
            colours[light] = ScreenColour.ToPixel(ScreenColour.Of(channels, output, preview[light].Fixture, preview[light].Pixel));
    }
}
