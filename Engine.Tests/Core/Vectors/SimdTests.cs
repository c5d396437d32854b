using CsCheck;
using static Cascade.Core.Vectors.Simd;
using Hash = Cascade.Core.Vectors.Hash;

namespace Cascade.Tests.Core.Vectors;

[Trait("Category", "Kernel")]
public class SimdTests
{
    private static readonly Gen<float[]> Numbers = Gen.Int[-40_000, 40_000].Select(parts => parts / 10_000f).Array[Floats.Count];
    private static readonly Gen<int[]> Keys = Gen.Int.Array[Ints.Count];

    [Fact]
    public void Sines_and_cosines_agree_with_the_scalar_ones() => Numbers.Check(turns =>
    {
        Assert.All(turns.Index(), each => Assert.Equal(double.SinPi(2.0 * each.Item), SinTurns(new(turns))[each.Index], 1e-6));
        Assert.All(turns.Index(), each => Assert.Equal(double.CosPi(2.0 * each.Item), CosTurns(new(turns))[each.Index], 3e-6));
    });

    [Fact]
    public void Directions_agree_with_the_scalar_ones() => Gen.Select(Numbers, Numbers).Check(each =>
    {
        var (y, x) = each;
        Floats turns = Atan2Turns(new(y), new(x));
        for (int i = 0; i < Floats.Count; i++)
            Assert.Equal(0, Math.IEEERemainder(turns[i] - (Math.Atan2(y[i], x[i]) / Math.Tau), 1), 1e-5);
    });

    [Theory]
    [InlineData(float.NaN, 0)]
    [InlineData(float.NegativeInfinity, 0)]
    [InlineData(float.PositiveInfinity, 1)]
    [InlineData(0.25f, 0.25f)]
    public void Saturating_leaves_a_number_from_0_to_1(float value, float expected) => Assert.Equal(All(expected), Saturate(All(value)));

    [Fact]
    public void Each_lane_gathers_its_own_entry() => Gen.Int[0, 999].Array[Ints.Count].Check(indices =>
        Assert.Equal(new Ints(indices) * 7, Gather([.. Enumerable.Range(0, 1000).Select(i => 7 * i)], new(indices))));

    [Fact]
    public void The_vector_hash_is_the_scalar_one() => Gen.Select(Keys, Gen.Int).Check(each =>
    {
        var (keys, salt) = each;
        Assert.Equal(new Floats([.. keys.Select(key => Hash.Unit(Hash.Of(key, salt)))]), Hash.Unit(Hash.Of(new Ints(keys), salt)));
    });

    [Fact]
    public void Consecutive_keys_fill_the_range_evenly() => Assert.All(
        Enumerable.Range(0, 16_000).CountBy(key => (int)(16 * Hash.Unit(Hash.Of(key, 0)))),
        sixteenth => Assert.InRange(sixteenth.Value, 880, 1120));
}
