using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cascade.Core.Reading;
using Cascade.Core.Vectors;

namespace Cascade.Core.Outputs.Levels;

/// <summary>From display values, 0 to 1, to levels: channel values from 0 to 255 that still have their fractions.</summary>
internal interface IGammaCurve
{
    Floats Of(Floats display);
}

/// <summary>An output's <c>gamma</c>.</summary>
internal abstract class Gamma
{
    private const double LeastExponent = 0.1, MostExponent = 10;

    private static readonly Dictionary<string, Gamma> Named = new(Spelling.Comparer)
    {
        ["titan32"] = Of(TableCurve.Titan32),
        ["titan64"] = Of(TableCurve.Titan64),
        ["cie"] = Of(new CieCurve()),
    };

    private static readonly ValueParser<Gamma> Word =
        ScalarParsers.Word(new("number") { Min = LeastExponent, Max = MostExponent, Words = [.. Named.Keys] }, Parse);

    private static readonly ValueParser<Gamma> Table = NestedParsers.List(ScalarParsers.Number(0, 255), Limits.GammaEntries).Then(entries =>
        entries.Count >= 2
        ? Of(new TableCurve([.. entries]))
        : throw new BadInputException("a table has at least two values; write one like [0, 55, 255], or an exponent without brackets"));

    public static ValueParser<Gamma> Parser { get; } =
        new(new OneOfSchema(Word.Schema, Table.Schema), node => (node is YamlList ? Table : Word).Parse(node));

    /// <summary>The lowest and the highest level of any display value.</summary>
    public (float Least, float Most) Range { get; private init; } = (0, 255);

    public static Gamma Of<TCurve>(TCurve curve) where TCurve : struct, IGammaCurve =>
        curve is TableCurve table ? new CurveKernel<TCurve>(curve) { Range = table.Range } : new CurveKernel<TCurve>(curve);

    public abstract float LevelOf(float display);

    /// <summary>
    /// Multiplies display values by <paramref name="brightness"/>, and their levels by <paramref name="gain"/>. Unchecked: it reads and
    /// writes whole vectors, so both spans need room for one more. They may be the same.
    /// </summary>
    public abstract void Apply(ReadOnlySpan<float> display, Span<float> levels, float brightness, float gain);

    private static Gamma Parse(string text) => Named.GetValueOrDefault(text) ?? (text is [var first, ..] && char.IsLetter(first)
        ? throw ScalarParsers.Unknown("gamma", text, ["2.2", .. Named.Keys])
        : ExponentCurve.Fit(ScalarParsers.InRange(Quantities.Number(text, MostExponent), LeastExponent, MostExponent)));

    private sealed class CurveKernel<TCurve>(TCurve curve) : Gamma where TCurve : struct, IGammaCurve
    {
        public override float LevelOf(float display) => curve.Of(Simd.All(display))[0];

        public override void Apply(ReadOnlySpan<float> display, Span<float> levels, float brightness, float gain)
        {
            TCurve inRegisters = curve;
            Floats dimming = new(brightness);
            Ints one = Vector.AsVectorInt32(Floats.One), zero = default;
            ref float from = ref MemoryMarshal.GetReference(display), to = ref MemoryMarshal.GetReference(levels);
            nuint count = (uint)display.Length;
            for (nuint i = 0; i < count; i += (uint)Floats.Count)
            {
                // Clamped as ints, which is quicker and keeps a table's index within the table whatever the bits are.
                Ints bits = Vector.AsVectorInt32(Vector.LoadUnsafe(ref from, i) * dimming);
                inRegisters.Of(Vector.AsVectorSingle(Vector.Min(Vector.Max(bits, zero), one))).StoreUnsafe(ref to, i);
            }
            for (nuint i = 0; i < count && gain != 1; i += (uint)Floats.Count)
                (Vector.LoadUnsafe(ref to, i) * gain).StoreUnsafe(ref to, i);
        }
    }
}

/// <summary>CIE 1976 lightness, with L* = 100 at full.</summary>
internal readonly struct CieCurve : IGammaCurve
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Of(Floats display)
    {
        Floats root = Simd.MulAdd(display, new(100f / 116), new(16f / 116));
        return Simd.Select(display > 0.08f, root * root * (root * 255), display * (255f * 100 * 27 / 24389));
    }
}
