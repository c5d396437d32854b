using CsCheck;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Compositing;

[Trait("Category", "Kernel")]
public class BlendTests
{
    // CSS Compositing and Blending Level 1, section 10.1, case by case.
    private static readonly Dictionary<string, Func<double, double, double>> Formulas = new()
    {
        ["normal"] = (_, s) => s,
        ["add"] = (b, s) => Math.Min(1, b + s),
        ["multiply"] = (b, s) => b * s,
        ["screen"] = (b, s) => 1 - ((1 - b) * (1 - s)),
        ["overlay"] = (b, s) => HardLight(s, b),
        ["darken"] = Math.Min,
        ["lighten"] = Math.Max,
        ["color-dodge"] = (b, s) => b == 0 ? 0 : s == 1 ? 1 : Math.Min(1, b / (1 - s)),
        ["color-burn"] = (b, s) => b == 1 ? 1 : s == 0 ? 0 : 1 - Math.Min(1, (1 - b) / s),
        ["hard-light"] = HardLight,
        ["soft-light"] = (b, s) => s <= 0.5
            ? b - ((1 - (2 * s)) * b * (1 - b))
            : b + (((2 * s) - 1) * ((b <= 0.25 ? ((((16 * b) - 12) * b) + 4) * b : Math.Sqrt(b)) - b)),
        ["difference"] = (b, s) => Math.Abs(b - s),
        ["exclusion"] = (b, s) => b + s - (2 * b * s),
    };

    public static TheoryData<string> Modes => [.. Formulas.Keys];

    [Theory]
    [MemberData(nameof(Modes))]
    public void Each_mode_follows_its_formula_at_any_opacity(string mode)
    {
        Gen<byte[]> colour = Gen.OneOf(Gen.Byte, Gen.Bool.Select(full => (byte)(full ? 255 : 0))).Array[3];
        Gen.Select(colour, colour, Gen.Bool.Select(full => full ? 100 : 40)).Check(each =>
        {
            var (below, above, percent) = each;
            byte[] got = Still(Strip(1), Scene(
                $"effect: solid, color: '#{Convert.ToHexString(below)}'",
                $"effect: solid, color: '#{Convert.ToHexString(above)}', blend: {mode}, opacity: {percent}%"));
            for (int i = 0; i < 3; i++)
                Assert.Equal(255 * double.Lerp(below[i] / 255.0, Formulas[mode](below[i] / 255.0, above[i] / 255.0), percent / 100.0),
                    got[i], 0.51);
        }, count: 25);
    }

    [Fact]
    public void A_layer_touches_no_pixel_outside_its_target() => Gen.Select(Gen.Int[1, 530], Gen.Int[1, 40]).Check(each =>
    {
        var (before, length) = each;
        byte[] got = Still(Strip(before + length + 20, ", order: r"), "fixtures:",
            $"  a: {{output: out, strip: {{pixels: {before}}}}}", $"  b: {{output: out, strip: {{pixels: {length}}}}}",
            "  c: {output: out, strip: {pixels: 20}}",
            Scene("effect: solid, color: '#010000'", "effect: solid, color: red, target: b"));
        Assert.Equal([.. Enumerable.Repeat<byte>(1, before), .. Enumerable.Repeat<byte>(255, length), .. Enumerable.Repeat<byte>(1, 20)],
            got);
    });

    private static double HardLight(double b, double s) => s <= 0.5 ? 2 * b * s : 1 - (2 * (1 - b) * (1 - s));
}
