using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Shows;

namespace Cascade.Tests.Effects.Fields;

[Trait("Category", "Kernel")]
public class NoiseFieldTests
{
    [Theory]
    [InlineData(0.3), InlineData(3), InlineData(30)]
    public void Pixels_that_share_a_cell_get_the_same_bits_as_each_by_itself(double scale)
    {
        using Show show = Yaml.Load(Yaml.Matrix(40, 25), Yaml.Scene($"effect: noise, scale: {scale}"));
        using var renderer = new OfflineRenderer(show, show.Default);
        Frame frame = renderer.FrameAt(TimeSpan.FromSeconds(1));

        var block = new PixelBlock();
        Assert.Equal(frame.G[..frame.Pixels], Enumerable.Range(0, frame.Pixels).Select(pixel =>
        {
            show.Layers.Single().Instance.Paint(block, show.Rig.Everything, pixel, count: 1);
            return block.At(0).Painted.G[0];
        }));
    }
}
