using Cascade.Core.Reading;
using F = Cascade.Effects.Shaders.CompoundFunctions;

namespace Cascade.Effects.Shaders;

/// <summary>Something that a shader can call. <c>Usage</c> shows it with the fewest or the usual arguments.</summary>
internal sealed record ShaderFunction(string Usage, int[] Counts, Func<ShaderValue[], ShaderValue> Apply)
{
    public string Name => Usage[..Usage.IndexOf('(')];

    public ShaderValue Call(ShaderValue[] arguments) => Counts.Contains(arguments.Length)
        ? Apply(arguments)
        : throw new BadInputException(
            $"{Name} takes {string.Join(" or ", Counts)} {(Counts is [1] ? "value" : "values")}, not {arguments.Length}; write {Usage}");
}

/// <summary>GLSL's functions under their own names and meanings, and those for time, randomness and colour.</summary>
internal static class ShaderFunctions
{
    private static readonly Dictionary<string, ShaderFunction> All = new ShaderFunction[]
    {
        Maths("sin(angle)", v => F.Sin(v[0])),
        Maths("cos(angle)", v => F.Cos(v[0])),
        Maths("tan(angle)", v => F.Sin(v[0]) / F.Cos(v[0])),
        Maths("asin(v)", v => ShaderOperation.Atan.Of(v[0], F.Sqrt(1 - (v[0] * v[0])))),
        Maths("acos(v)", v => ShaderOperation.Atan.Of(F.Sqrt(1 - (v[0] * v[0])), v[0])),
        Maths("atan(y, x)", v => ShaderOperation.Atan.Of(v[0], v.Length > 1 ? v[1] : 1)) with { Counts = [1, 2] },
        Maths("atan2(y, x)", ShaderOperation.Atan.Of),
        Maths("sinh(v)", v => (F.Exp(v[0]) - F.Exp(-v[0])) * 0.5),
        Maths("cosh(v)", v => (F.Exp(v[0]) + F.Exp(-v[0])) * 0.5),
        Maths("tanh(v)", v => 1 - (2 / (F.Exp(v[0] * 2) + 1))),
        Maths("asinh(v)", v => F.Sign(v[0]) * F.Log(F.Abs(v[0]) + F.Sqrt((v[0] * v[0]) + 1))),
        Maths("acosh(v)", v => F.Log(v[0] + F.Sqrt((v[0] * v[0]) - 1))),
        Maths("atanh(v)", v => F.Log((1 + v[0]) / (1 - v[0])) * 0.5),
        Maths("radians(degrees)", v => v[0] * (Math.PI / 180)),
        Maths("degrees(radians)", v => v[0] * (180 / Math.PI)),

        Maths("pow(base, exponent)", v => F.Pow(v[0], v[1])),
        Maths("exp(v)", v => F.Exp(v[0])),
        Maths("exp2(v)", ShaderOperation.Exp2.Of),
        Maths("log(v)", v => F.Log(v[0])),
        Maths("log2(v)", ShaderOperation.Log2.Of),
        Maths("sqrt(v)", ShaderOperation.Sqrt.Of),
        Maths("inversesqrt(v)", v => 1 / F.Sqrt(v[0])),

        Maths("abs(v)", ShaderOperation.Abs.Of),
        Maths("sign(v)", v => F.Sign(v[0])),
        Maths("floor(v)", ShaderOperation.Floor.Of),
        Maths("ceil(v)", v => -F.Floor(-v[0])),
        Maths("trunc(v)", v => F.Sign(v[0]) * F.Floor(F.Abs(v[0]))),
        Maths("round(v)", v => F.Sign(v[0]) * F.Floor(F.Abs(v[0]) + 0.5)),
        Maths("roundEven(v)", ShaderOperation.RoundEven.Of),
        Maths("fract(v)", v => F.Fract(v[0])),
        Maths("mod(v, period)", v => F.Mod(v[0], v[1])),
        Maths("min(a, b)", ShaderOperation.Min.Of),
        Maths("max(a, b)", ShaderOperation.Max.Of),
        Maths("clamp(v, low, high)", v => ShaderOperation.Min.Of(ShaderOperation.Max.Of(v[0], v[1]), v[2])),
        Maths("step(edge, v)", v => v[0] <= v[1]),
        Maths("smoothstep(from, to, v)", v => F.SmoothStep(v[0], v[1], v[2])),
        Maths("fma(a, b, c)", v => (v[0] * v[1]) + v[2]),
        Maths("isnan(v)", v => 1 - ShaderOperation.Equal.Of(v[0], v[0])),
        Maths("isinf(v)", v => ShaderOperation.Equal.Of(F.Abs(v[0]), double.PositiveInfinity)),
        new("mix(from, to, amount)", [3], v => ShaderValue.Between(v[0], v[1], v[2], F.Mix)),

        OfNumbers("length(x, y)", [1, 2, 3], v => F.Length(v)),
        OfNumbers("distance(x1, y1, x2, y2)", [2, 4, 6], v => F.Length(Pairs(v).Select(pair => pair.First - pair.Second))),
        OfNumbers("dot(x1, y1, x2, y2)", [2, 4, 6], v => Pairs(v).Select(pair => pair.First * pair.Second).Aggregate((a, b) => a + b)),

        OfNumbers("phase(seconds)", [1], v => ShaderOperation.Phase.Of(v[0], ShaderTerm.Time)),
        OfNumbers("noise(x, y, z)", [1, 2, 3], v => F.Noise(v)),
        OfNumbers("random(key)", [1, 2, 3], v => F.Random(v)),

        OfNumbers("rgb(red, green, blue)", [3, 4], v => new(v[0], v[1], v[2], v.Length > 3 ? v[3] : 1)),
        OfNumbers("rgba(red, green, blue, alpha)", [4], v => new(v)),
        OfNumbers("hsv(hue, saturation, value)", [3, 4], v => F.Hsv(v[0], v[1], v[2], v.Length > 3 ? v[3] : 1)),
        OfNumbers("palette(position)", [1], v => F.Palette(v[0])),
        new("alpha(colour, opacity)", [2], v => v[0].WithAlpha(v[1].Number)),
    }.ToDictionary(function => function.Name, Spelling.Comparer);

    public static IEnumerable<string> Names => All.Keys;

    public static ShaderFunction? Find(string name) => All.GetValueOrDefault(name);

    private static ShaderFunction Maths(string usage, Func<ShaderTerm[], ShaderTerm> apply) =>
        new(usage, [usage.Count(',') + 1], arguments => ShaderValue.Map(apply, arguments));

    private static ShaderFunction OfNumbers(string usage, int[] counts, Func<ShaderTerm[], ShaderValue> apply) =>
        new(usage, counts, arguments => apply([.. arguments.Select(argument => argument.Number)]));

    // The first half of the numbers is one point, and the second half another.
    private static IEnumerable<(ShaderTerm First, ShaderTerm Second)> Pairs(ShaderTerm[] numbers) =>
        numbers.Zip(numbers[(numbers.Length / 2)..]);
}
