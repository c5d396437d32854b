using Cascade.Core.Shows;
using CsCheck;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Effects.Images;

[Trait("Category", "Kernel")]
public sealed class PictureTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_image_of_a_matrix_s_size_reaches_it_byte_for_byte_at_any_spacing_and_fit() =>
        Gen.Select(Gen.Int[2, 40], Gen.Int[2, 20], Gen.Int[1, 99], Gen.Int[1, 99], Gen.Enum<Cascade.Effects.Images.ImageFit>())
            .Check(each =>
        {
            var (width, height, wide, high, fit) = each;
            byte[] bytes = new byte[width * height * 3];
            new Random(wide).NextBytes(bytes);
            folder.Write("a.png",
                Pictures.Of(width, height, (x, y) => bytes[(((y * width) + x) * 3)..] is var p ? new(p[0], p[1], p[2], 255) : default));
            string rig = Rig(width * height, $"matrix: {{width: {width}, height: {height}}}, size: [{wide}.3, {high}.7], at: [-3.1, 7]");
            using Show show = folder.Load(rig, Yaml.Scene($"effect: image, file: a.png, fit: {fit}"));
            Assert.Equal(bytes, show.ValuesAt(0));
        }, 25);

    [Fact]
    public void A_very_long_strip_maps_pixel_for_pixel() => Assert.Equal(
        Enumerable.Range(1, 200_000).Select(i => i % 256), Reds(Pictures.Numbered(200_000, 1), Yaml.Strip(200_000)));

    [Theory]
    [InlineData(2, 3, "matrix: {width: 3, height: 2}, rotate: 90", new[] { 2, 4, 6, 1, 3, 5 })]
    [InlineData(3, 2, "matrix: {width: 3, height: 2}, rotate: 180", new[] { 6, 5, 4, 3, 2, 1 })]
    [InlineData(3, 1, "strip: {pixels: 3}, rotate: 90", new[] { 1, 2, 3 })]
    [InlineData(1, 3, "strip: {pixels: 3}, rotate: 90", new[] { 1, 2, 3 })]
    [InlineData(8, 2, "points: [[0, 0], [1, 0], [7, 1]]", new[] { 1, 2, 16 })]
    [InlineData(6, 1, "points: [[0, 0], [2, 0], [5, 0]]", new[] { 1, 3, 6 })]
    [InlineData(3, 2, "points: [[0, 0], [1.02, 0.01], [2, 0], [0.01, 1], [0.99, 1], [2, 0.98]]", new[] { 1, 2, 3, 4, 5, 6 })]
    [InlineData(2, 2, "points: [[0, 0, 0], [1, 1, 0], [0, 0, 1], [1, 0, 1]]", new[] { 1, 4, 1, 2 })]
    public void Turned_sparse_measured_and_solid_grids_map_pixel_for_pixel(int width, int height, string shape, int[] expected) =>
        Assert.Equal(expected, Reds(Pictures.Numbered(width, height), Rig(expected.Length, shape)));

    [Theory]
    [InlineData("2", 4, new[] { 1, 2, 5, 6, 3, 4, 7, 8 })]
    [InlineData("4", 6, new[] { 1, 2, 7, 8, 5, 6, 11, 12 })]
    [InlineData("4", 4, new[] { 1, 2, 5, 6, 3, 4, 7, 8 })]
    [InlineData("7.37", 4, new[] { 1, 2, 5, 6, 3, 4, 7, 8 })]
    public void Two_panels_take_a_picture_with_or_without_the_room_between_them(string second, int width, int[] expected) => Assert.Equal(
        expected,
        Reds(Pictures.Numbered(width, 2),
            Rig(8, "matrix: {width: 2, height: 2}, at: [0, 0]", $"matrix: {{width: 2, height: 2}}, at: [{second}, 0]")));

    [Theory]
    [InlineData(2, 2, "fit: stretch", new[] { 1, 1, 2, 2, 3, 3, 4, 4 })]
    [InlineData(2, 2, "fit: contain", new[] { 0, 1, 2, 0, 0, 3, 4, 0 })]
    [InlineData(4, 4, "fit: cover", new[] { 5, 6, 7, 8, 9, 10, 11, 12 })]
    [InlineData(3, 1, "fit: tile", new[] { 1, 2, 3, 1, 1, 2, 3, 1 })]
    [InlineData(2, 2, "repeat: 2", new[] { 1, 2, 1, 2, 3, 4, 3, 4 })]
    [InlineData(4, 2, "rotate: 180", new[] { 8, 7, 6, 5, 4, 3, 2, 1 })]
    [InlineData(4, 2, "mirror: x", new[] { 1, 3, 3, 1, 5, 7, 7, 5 })]
    [InlineData(4, 2, "scroll: 0.25", new[] { 4, 1, 2, 3, 8, 5, 6, 7 })]
    public void Fits_and_warps_place_the_picture(int width, int height, string keys, int[] expected) =>
        Assert.Equal(expected, Reds(Pictures.Numbered(width, height), Yaml.Matrix(4, 2), $", {keys}", seconds: 1));

    [Fact]
    public void A_pixel_that_two_lights_share_counts_half_for_each() =>
        Assert.Equal([30, 150], Reds(Pictures.Of(3, 1, (x, _) => new((byte)(x * 90), 0, 0, 255)), Yaml.Strip(2)));

    [Fact]
    public void The_colour_of_a_transparent_pixel_does_not_tint_the_mean()
    {
        folder.Write("a.png", Pictures.Of(5, 1, (x, _) => x == 0 ? new Rgba32(255, 0, 0, 255) : new Rgba32(0, 255, 0, 0)));
        using Show show = folder.Load(Yaml.Strip(1), Yaml.Scene("effect: solid, color: blue", "effect: image, file: a.png"));
        Assert.Equal([51, 0, 204], show.ValuesAt(0));
    }

    [Fact]
    public void A_ring_takes_the_mean_of_what_lies_around_each_light()
    {
        int[] reds = Reds(Pictures.Of(256, 256, (x, y) => new((byte)((x + y) % 2 * x), 0, 0, 255)), Rig(60, "ring: {pixels: 60}"));
        using Show show = Yaml.Load(Rig(60, "ring: {pixels: 60}"));
        // A light's share is 1/20 of the picture, and half of the pixels are black.
        Assert.All(reds.Index(), light => Assert.Equal((6.4 + (show.Rig.Everything.X[light.Index] * 243)) / 2, light.Item, tolerance: 2));
    }

    [Theory]
    [InlineData("strip: {pixels: 3}")]
    [InlineData("strip: {pixels: 3}, rotate: 180")]
    [InlineData("ring: {pixels: 3}")]
    public void Rows_play_in_turn_along_the_wire_and_come_round_on_any_day(string shape)
    {
        folder.Write("a.png", Pictures.Numbered(3, 4));
        using Show show = folder.Load(Rig(3, shape), Yaml.Scene("effect: image, file: a.png, rows-per-second: 30"));
        foreach (int frame in Enumerable.Range(0, 9).Concat(Enumerable.Range(400 * 86_400 * 30, 9)))
            Assert.Equal(Enumerable.Range((frame % 4 * 3) + 1, 3), show.ValuesAt(frame / 30.0).Reds());
    }

    // From 2 to 6 rows a second over 2 s makes 2t + t² rows, and then 6 more each second.
    [Theory]
    [InlineData("", 1.1, 3)]
    [InlineData("", 3.1, 14)]
    [InlineData("speed: 2", 1.1, 6)]
    public void A_keyframed_row_rate_is_integrated(string more, double seconds, int row)
    {
        folder.Write("a.png", Pictures.Numbered(1, 20));
        using Show show =
            folder.Load(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.png, rows-per-second: {keys: {0s: 2, 2s: 6}}, " + more));
        Assert.Equal([row + 1], show.ValuesAt(seconds).Reds());
    }

    [Theory]
    [InlineData("rows-per-second: {keys: {0s: 2, 2s: 6}}, speed: {keys: {0s: 1, 1s: 2}}", "write one number for it or for 'speed'")]
    [InlineData("fit: {keys: {0s: cover}}", "cannot be keyframed")]
    public void Keyframes_that_cannot_be_played_are_refused(string keys, string advice)
    {
        folder.Write("a.png", Pictures.Numbered(1, 2));
        Assert.Contains(advice, Assert.Throws<Cascade.Core.ShowException>(
            () => folder.Load(Yaml.Strip(1), Yaml.Scene($"effect: image, file: a.png, {keys}"))).Message);
    }

    [Fact]
    public void Images_text_and_shaders_allocate_nothing_for_a_frame()
    {
        folder.Write("a.gif", Pictures.Gif(1, 1, new(0, [1]), new(0, [2])));
        using Show show = folder.Load(Yaml.Matrix(16, 8), Yaml.Scene(
            "effect: image, file: a.gif", "effect: text, text: Too wide", "effect: shader, code: 'palette(noise(x, y, t) + random(t))'"));
        using var renderer = new OfflineRenderer(show, show.Default);
        int frame = 0;
        Assert.Equal(0, Allocation.OfRepeating(() => renderer.FrameAt(TimeSpan.FromMilliseconds(150 * frame++))));
    }

    private static string Rig(int pixels, params string[] shapes) =>
        $"{Yaml.Strip(pixels)}\nfixtures:" + string.Concat(shapes.Select((shape, i) => $"\n  f{i}: {{output: out, {shape}}}"));

    private int[] Reds(byte[] file, string rig, string more = "", double seconds = 0)
    {
        folder.Write("a.png", file);
        using Show show = folder.Load(rig, Yaml.Scene($"effect: image, file: a.png{more}"));
        return show.ValuesAt(seconds).Reds();
    }
}
