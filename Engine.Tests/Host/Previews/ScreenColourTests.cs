using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using Cascade.Host.Previews;

namespace Cascade.Tests.Host.Previews;

public class ScreenColourTests
{
    private const string Chip = "chip: tm1931, device: /dev/i2c-1", Receiver = "protocol: ddp, host: 127.0.0.1";

    [Theory]
    [InlineData(Chip, "wc", "4000K", "4000K"), InlineData(Chip, "wc", "red", "2700K"), InlineData(Chip, "wc", "blue", "6500K")]
    [InlineData(Chip, "rgbwc", "4000K", "4000K"), InlineData(Chip, "rgbwc", "red", "red"), InlineData(Chip, "rgbwc", "2000K", "2000K")]
    [InlineData(Receiver, "wc", "3300K", "3300K"), InlineData(Receiver, "rgbwc", "white", "white")]
    public void Tunable_white_looks_like_the_light_that_it_gives_both_as_rendered_and_as_simulated(
        string output, string order, string played, string seen)
    {
        using Show show =
            Yaml.Load($"outputs: {{out: {{{output}, pixels: 1, order: {order}, whites: [2700K, 6500K]}}}}", Yaml.Solid(played));
        using var renderer = new OfflineRenderer(show, show.Default);
        Vector3 rendered = ScreenColour.Of(renderer.FrameAt(TimeSpan.Zero), show.Rig.Fixtures[0], 0);
        Vector3 simulated = ScreenColour.Of(renderer.ValuesAt(TimeSpan.Zero), show.Rig.Outputs[0], show.Rig.Fixtures[0], 0);

        var (r, g, b, _) = ColourText.Parse(seen);
        Assert.InRange(Vector3.Distance(new(r, g, b), rendered), 0, 0.01);
        Assert.InRange(Vector3.Distance(new(r, g, b), simulated), 0, 0.04);
    }

    [Fact]
    public void A_pixel_is_dimmed_as_its_zone_is()
    {
        using Show show = Yaml.Load(Yaml.Strip(3));
        var frame = new Frame(3) { Brightness = 0.5f, R = { [0] = 1, [1] = 1, [2] = 1 } };
        frame.Dim(1, 1, new(1, 0.5f, IsDark: false));
        frame.Dim(2, 1, new(1, 1, IsDark: true));
        Assert.Equal([0.5f, 0.25f, 0], Enumerable.Range(0, 3).Select(pixel => ScreenColour.Of(frame, show.Rig.Fixtures[0], pixel).X));
    }
}
