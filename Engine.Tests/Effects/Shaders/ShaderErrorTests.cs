using Cascade.Core.Reading;
using Cascade.Effects.Shaders;

namespace Cascade.Tests.Effects.Shaders;

public class ShaderErrorTests
{
    [Theory]
    [InlineData("rgb(sine(x), 0, 0)", 5, "did you mean 'sin'?")]
    [InlineData("let level = x; rgb(levle, 0, 0)", 20, "did you mean 'level'?")]
    [InlineData("hsv(time, 1, 1)", 5, "write t ")]
    [InlineData("vec3(1, 0, 0) * 2", 1, "rgb(r, g, b)")]
    [InlineData("rgb(sin, 0, 0)", 5, "write sin(angle)")]
    [InlineData("rgb(1, 0)", 1, "takes 3 or 4 values, not 2")]
    [InlineData("rgb(x ^ 2, 0, 0)", 7, "pow(a, b)")]
    [InlineData("rgb(x ** 2, 0, 0)", 7, "pow(base, exponent)")]
    [InlineData("rgb(x = 1, 0, 0)", 7, "write ==")]
    [InlineData("rgb(2x, 0, 0)", 5, "* to multiply")]
    [InlineData("rgb(x ? 1, 0, 0)", 10, "write :")]
    [InlineData("rgb(1, 0, 0", 12, "closing )")]
    [InlineData("rgb(1, 0, 0) /* red", 14, "close it")]
    [InlineData("rgb(1, 0, 0).q", 14, ".r, .g, .b or .a")]
    [InlineData("rgb(1, 0, 0) > 1", 14, "not a colour")]
    [InlineData("x * 2", 1, "rgb(v, v, v)")]
    [InlineData("let a = 1", 10, "without a colour")]
    [InlineData("float a = 1.0", 1, "write let")]
    [InlineData("while (1) x", 1, "no loops")]
    [InlineData("rgb(1 × 2, 0, 0)", 7, "'×' means nothing")]
    public void An_error_points_at_its_column_and_says_what_to_write(string code, int column, string advice)
    {
        string error = Assert.Single(Errors(code).Split('\n'));
        Assert.StartsWith($"show.yaml:8:{10 + column}: ", error);
        Assert.Contains(advice, error);
    }

    [Fact]
    public void Every_unknown_name_is_told_at_once_with_its_line() => Assert.Equal(
        ["show.yaml:9:19", "show.yaml:11:15"],
        Errors("# a note", "let a = qq // qq", "", "rgb(ww, a, 0)").Split('\n')
            .Select(error => error[..error.IndexOf(": ", StringComparison.Ordinal)]));

    [Theory]
    [InlineData("(", 5000, "nested more than 64")]
    [InlineData("-", 16_000, "nested more than 64")]
    [InlineData("1 ? 1 : ", 2000, "nested more than 64")]
    [InlineData("abs(", 4000, "nested more than 64")]
    [InlineData("x + ", 4000, "2,000 steps")]
    [InlineData("(", 100_000, "16,384 characters")]
    public void Too_much_is_refused(string piece, int times, string limit) =>
        Assert.Contains(limit, Errors(string.Concat(Enumerable.Repeat(piece, times)) + "rgb(x, 0, 0)"));

    [Fact]
    public void Any_damage_gives_a_shader_or_an_error() => Fuzz.Text(
        [
            "let d = length(x - .5, y - 0.5) // far\nlet c = palette(d + t / 4);\nmix(c, hsv(phase(2), 1, 1), d > 0.3 ? noise(x, t) : c.r)",
            "rgba(floor(i / 2 + t) % 3 == 0 && !(i & 1), pow(-x, 1e1), random(i, t) /* dice */, ~n >> 0x2)",
        ],
        code =>
        {
            var context = new LoadContext();
            try
            {
                var written = new YamlScalar(new("show.yaml", code, context), default, code, 0);
                new CompiledShader(ShaderParser.Parse(written, new(Cascade.Core.Variables.VariableTable.Empty))).Prepare(default, 1, 1);
            }
            finally
            {
                context.Diagnostics.ThrowIfErrors();
            }
        },
        2000);

    private static string Errors(params string[] lines) => Yaml.Errors(
        [Yaml.Strip(1), "scenes:\n  main:\n    layers:\n      - effect: shader\n        code: |",
            .. lines.Select(line => new string(' ', 10) + line)]);
}
