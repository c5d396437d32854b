using Cascade.Core.Shows;
using Cascade.Tests.Effects.Images;

namespace Cascade.Tests.Effects.Shaders;

[Trait("Category", "Kernel")]
public class ShaderTests
{
    private const double Day400 = 400 * 86_400;

    /// <summary>Formulas of <c>v</c>, which is 0.75, and what C or GLSL makes of them.</summary>
    public static TheoryData<string, double> Formulas => new()
    {
        { "1 + 2 * v - 6 / 3 / 2", 1.5 }, { "-v * -2 - - +1", 2.5 }, { "-7 * v % 2", -1.25 }, { "7 * v % -2", 1.25 },
        { "mod(-7 * v, 2)", 0.75 },
        { "v < 1 == v > 0", 1 }, { "(v <= 0.75) + (v >= 0.76) + (v != 1)", 2 }, { "v || v && 0", 1 }, { "!v + !!v * 2", 2 },
        { "v > 1 ? 1 : v > 0.5 ? 2 : 3", 2 }, { "floor(v * 8) & 3 | 8 ^ 9", 3 }, { "ceil(v) << 2 + 1 >> 1", 4 }, { "~floor(v * 4)", -4 },
        { ".5e1 * v + 1.f + 0x10 + 2E-1", 20.95 }, { "SIN(PI * v) * tau", Math.Sin(Math.PI * 0.75) * Math.Tau },
        { "cos(v * 9)", Math.Cos(6.75) }, { "tan(v)", Math.Tan(0.75) }, { "asin(-v)", Math.Asin(-0.75) }, { "acos(-v)", Math.Acos(-0.75) },
        { "atan(v)", Math.Atan(0.75) }, { "atan(-v, -2)", Math.Atan2(-0.75, -2) }, { "atan2(v, -2)", Math.Atan2(0.75, -2) },
        { "sinh(v)", Math.Sinh(0.75) }, { "cosh(v)", Math.Cosh(0.75) }, { "tanh(v) + tanh(v * 999)", Math.Tanh(0.75) + 1 },
        { "asinh(-v)", Math.Asinh(-0.75) }, { "acosh(v + 1)", Math.Acosh(1.75) }, { "atanh(v)", Math.Atanh(0.75) },
        { "radians(v * 240)", Math.PI }, { "degrees(v)", 135 / Math.PI }, { "exp(v * 3)", Math.Exp(2.25) },
        { "exp2(-v * 2)", Math.Pow(2, -1.5) },
        { "log(v * 1e9)", Math.Log(0.75e9) }, { "log2(v)", Math.Log2(0.75) }, { "sqrt(v) + inversesqrt(v)", 1.75 / Math.Sqrt(0.75) },
        { "pow(v, 2.2)", Math.Pow(0.75, 2.2) }, { "pow(-v, 5) + pow(-v, 4) + pow(v, 3)", 0.5009765625 },
        { "pow(v * 0, 0) + pow(v * 0, 1.5)", 1 },
        { "abs(-v) + sign(-v) + sign(v * 0)", -0.25 }, { "floor(-v) + ceil(v) * 4 + trunc(-v * 3)", 1 }, { "fract(-v)", 0.25 },
        { "round(v + 1.75) * 10 + roundEven(v + 1.75)", 32 }, { "min(v, 2) + max(v, 2) + clamp(v, 1, 3)", 3.75 },
        { "step(0.75, v) + step(0.8, v)", 1 }, { "smoothstep(0, 1, v)", 0.84375 }, { "mix(2, 6, v) + fma(v, 4, 1)", 9 },
        { "length(v, 1) + distance(1, 1, 1 + v, 2) + dot(v, 2, 4, 5)", 15.5 }, { "rgb(1, v, 3).g + (rgba(1, 1, 1, v) * 2).a", 1.5 },
        { "isnan(sqrt(-v)) + isnan(log(-v)) + isnan(pow(-v, 0.3)) + isnan(atan(sqrt(-v), 1)) + isinf(exp(v * 9999)) + isnan(v)", 5 },
        { "min(v, sqrt(-v)) + max(v, sqrt(-v)) + isnan(min(sqrt(-v), v))", 2.5 },
        { "(noise(v * 1e30) == noise(v * 0)) + (floor(v * 1e30) & 1)", 1 },
    };

    [Theory]
    [MemberData(nameof(Formulas))]
    public void A_formula_means_the_same_once_a_frame_and_for_each_pixel(string formula, double expected) => Assert.All(
        ["0.75", "x + 0.25"],
        v => Assert.Equal(128, Values($"let v = {v}; rgb((({formula}) - {expected:R}) * 100 + 128 / 255, 0, 0)", Yaml.Strip(1))[0],
            tolerance: 1.0));

    [Fact]
    public void It_reads_the_position_the_index_the_count_and_the_time()
    {
        Assert.Equal([0, 0, 51, 255, 0, 51, 0, 255, 51, 255, 255, 51], Values("rgb(x, y, z * 0.4)", Yaml.Matrix(2, 2)));
        Assert.Equal(
            Enumerable.Range(0, 1100).SelectMany(i => new byte[] { (byte)(i % 251), 110, 7 }),
            Values("rgb(i % 251, n / 10, t) / 255", Yaml.Strip(1100), 7));
    }

    [Theory]
    [InlineData("hsv(-2 / 3, 1, 1)", "00FF00")]
    [InlineData("hsv(x + 1 / 6, 0.8, 7)", "3333FF")]
    [InlineData("rgb(0 / (x - x), 7, -1)", "00FF00")]
    [InlineData("rgb(1 / 0, sqrt(-1), sin(x / 0))", "FF0000")]
    [InlineData("let a = rgb(1, 0, 0) let b = a.r * rgb(0, 1, 0) mix(a, b, 0.2)", "CC3300")]
    [InlineData("x > 0.6 ? rgb(1, 0, 0) : 1 - rgb(1, 0.2, 0)", "00CCFF")]
    [InlineData("alpha(rgb(1, 0, 0), 0.2)", "3300CC")]
    [InlineData("mix(rgb(1, 0, 0, 0), hsv(0, 1, 1, 0.4), x)", "3300CC")]
    [InlineData("x < 0.6 ? rgba(1, 1, 1, 0) : 1", "0000FF")]
    [InlineData("palette(0) * 0.2 + palette(1) * 0.4", "336600")]
    [InlineData("let x = x * 0.4; let X = 1; /* both */ rgb(x, X, 0); // done", "33FF00")]
    public void Colours_are_values_and_alpha_shows_the_blue_below(string code, string expected) => Assert.Equal(
        expected,
        Convert.ToHexString(
            Yaml.Still(Yaml.Strip(1), Yaml.Scene("effect: solid, color: blue", $"effect: shader, palette: [red, lime], code: '{code}'"))));

    [Theory]
    [InlineData("phase(0.3)")]
    [InlineData("phase(i + 1)")]
    [InlineData("0.5 + sin((x * 3 - t) * tau) / 2")]
    [InlineData("0.5 + cos(radians(t * 90 + x * 300)) / 2")]
    [InlineData("fract(-(t / 4) + x * 0.9 + 0.01)")]
    [InlineData("floor(i / 2 + t * 3) % 4 / 4")]
    [InlineData("hsv(x + t / 5, 1, 1).r")]
    [InlineData("palette(x + t / 5).r")]
    [InlineData("noise(x * 3 + t * 8, 1.5, t * 16)")]
    [InlineData("((i + floor(t * 20 + 0.5)) & 3) / 4")]
    [InlineData("((i ^ floor(t * 20 + 0.5) | 1) >> 1) % 4 / 4")]
    [InlineData("round(i + t * 8) % 4 / 4")]
    [InlineData("roundEven(i / 3 - t * 8) % 4 / -4")]
    [InlineData("0.5 + sin(t * (i + 1) * tau) / 2")]
    [InlineData("0.5 + sin((t * (i + 1) + t + x) * tau) / 2")]
    [InlineData("fract(abs(-x * 0.4 - t))")]
    [InlineData("fract(max(x * 0.4 + t, t + 0.2))")]
    [InlineData("fract(i < 3 ? t + x / 2 : t * 2)")]
    [InlineData("mod(t, i + 1) / 2")]
    [InlineData("floor(t * (i + 1) + t + 0.01) % 5 / 5")]
    [InlineData("(x + t > t + 0.5) / 2")]
    public void Day_400_looks_like_day_1(string formula)
    {
        int[] first = Values($"rgb({formula}, 0, 0)", Yaml.Strip(6), 0.35).Reds();
        Assert.Contains(first, red => red is > 0 and < 255);
        Assert.Equal(first, Values($"rgb({formula}, 0, 0)", Yaml.Strip(6), Day400 + 0.35).Reds(), (a, b) => Math.Abs(a - b) <= 1);
    }

    [Theory]
    [InlineData("sin(t * t)", true)]
    [InlineData("fract(pow(t + x, 1.5))", true)]
    [InlineData("floor(t * t * x) & 1", true)]
    [InlineData("sin(length(x - t, y))", false)]
    [InlineData("sin(x * 9 + sin(t) * t)", false)]
    [InlineData("fract(pow(phase(60) * 60 + x, 1.5))", false)]
    [InlineData("t * t / 100 + sin(exp(-t - x))", false)]
    public void A_repeated_power_of_the_time_is_warned_of(string formula, bool warns)
    {
        using Show show = Yaml.Load(Yaml.Strip(1), Yaml.Scene($"effect: shader, code: 'rgb({formula}, 0, 0)'"));
        Assert.Equal(warns ? 1 : 0, show.Diagnostics.Warnings.Count(warning => warning.Message.Contains("a power of t")));
    }

    [Fact]
    public void A_phase_is_0_and_not_almost_1_when_its_period_comes_round() =>
        Assert.All([0.3, 0.7, Day400 + 0.3], seconds => Assert.Equal([0, 0, 0], Values("rgb(phase(0.1), 0, 0)", Yaml.Strip(1), seconds)));

    [Fact]
    public void Noise_is_smooth_and_random_is_even_and_changes_with_each_key()
    {
        int[] noise = Values("rgb(noise(x * 20), 0, 0)", Yaml.Strip(1000)).Reds();
        Assert.InRange(noise.Max() - noise.Min(), 101, 255);
        Assert.InRange(noise.Zip(noise[1..]).Max(pair => Math.Abs(pair.First - pair.Second)), 0, 9);

        int[] Dice(double seconds) => Values("rgb(random(i, t * 60), 0, 0)", Yaml.Strip(1000), seconds).Reds();
        Assert.All(Dice(Day400).CountBy(red => red / 64), quarter => Assert.InRange(quarter.Value, 200, 300));
        Assert.InRange(Dice(Day400).Zip(Dice(Day400 + 0.02)).Count(pair => pair.First == pair.Second), 0, 20);
    }

    [Fact]
    public void The_largest_shaders_run()
    {
        Assert.Equal(80, Values($"rgb(({string.Join('+', Enumerable.Repeat('1', 8000))}) / 25500, 0, 0)", Yaml.Strip(1))[0]);
        Assert.Equal(51,
            Values($"let v = x; {string.Concat(Enumerable.Repeat("let v = pow(v, x + x); ", 600))} rgb(v * 0.4, 0, 0)", Yaml.Strip(1))[0]);
    }

    private static byte[] Values(string code, string rig, double seconds = 0)
    {
        using Show show = Yaml.Load(rig, Yaml.Scene($"effect: shader, code: '{code}'"));
        return show.ValuesAt(seconds);
    }
}
