using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Compositing;

[Trait("Category", "Kernel")]
public class TransitionTests
{
    private const int Side = 21, Middle = Side / 2, Last = Side - 1;

    [Theory]
    [InlineData("fade")]
    [InlineData("wipe")]
    [InlineData("dissolve")]
    [InlineData("iris")]
    [InlineData("black")]
    public void Every_transition_leads_from_all_old_to_all_new_without_turning_back(string style)
    {
        byte[][] steps = [.. Enumerable.Range(0, 11).Select(step => At(style, step / 10.0 * 0.9999))];
        Assert.All(steps[0].Chunk(3), pixel => Assert.Equal([255, 0, 0], pixel));
        Assert.All(steps[^1].Chunk(3), pixel => Assert.True(pixel is [<= 1, 0, >= 254]));
        foreach (var (before, after) in steps.Zip(steps.Skip(1)))
        {
            Assert.All(before.Chunk(3).Zip(after.Chunk(3)), pair =>
            {
                Assert.InRange(pair.Second[0], 0, pair.First[0]);
                Assert.InRange(pair.Second[2], pair.First[2], 255);
            });
        }
    }

    [Theory]
    [InlineData(0, 0, Middle, Last, Middle)]
    [InlineData(90, Middle, 0, Middle, Last)]
    [InlineData(180, Last, Middle, 0, Middle)]
    [InlineData(-45, 0, Last, Last, 0)]
    public void A_wipe_travels_along_its_angle(int angle, int fromX, int fromY, int toX, int toY)
    {
        byte[] half = At($"wipe, angle: {angle}", 0.5);
        Assert.Equal((255, 0), (Blue(half, fromX, fromY), Blue(half, toX, toY)));
    }

    [Fact]
    public void An_iris_opens_from_the_centre()
    {
        byte[] half = At("iris", 0.5);
        Assert.Equal((255, 255, 0, 0),
            (Blue(half, Middle, Middle), Blue(half, Middle, Middle - 5), Blue(half, 0, 0), Blue(half, Last, Middle)));
    }

    [Fact]
    public void Half_way_a_dissolve_has_changed_scattered_pixels()
    {
        bool[] changed = [.. At("dissolve", 0.5).Chunk(3).Select(pixel => pixel[2] > 127)];
        Assert.InRange(changed.Count(each => each), 0.4 * changed.Length, 0.6 * changed.Length);
        Assert.InRange(changed.Zip(changed.Skip(1)).Count(pair => pair.First != pair.Second), 0.4 * changed.Length, 0.6 * changed.Length);
    }

    [Theory]
    [InlineData(0.1, 204, 0)]
    [InlineData(0.5, 0, 0)]
    [InlineData(0.7, 0, 102)]
    public void Through_black_the_scenes_never_mix(double progress, byte red, byte blue) =>
        Assert.Equal([red, 0, blue], At("black", progress)[..3]);

    private static int Blue(byte[] values, int x, int y) => values[(3 * ((y * Side) + x)) + 2];

    private static byte[] At(string transition, double progress)
    {
        using var show = Load(Matrix(Side, Side),
            "scenes: {old: {layers: [{effect: solid, color: red}]}, new: {layers: [{effect: solid, color: blue}]}}",
            $"playlists: {{both: {{cues: [{{scene: old, for: 1s}}, {{scene: new, for: 2s, fade: 1s, transition: {transition}}}]}}}}");
        return show.ValuesAt(1 + progress);
    }
}
