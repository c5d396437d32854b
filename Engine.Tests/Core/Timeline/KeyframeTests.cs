using Cascade.Core.Frames;
using Cascade.Core.Timeline;
using CsCheck;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Timeline;

public class KeyframeTests
{
    [Theory]
    [InlineData("", 0, 40)]
    [InlineData("", 1.5, 80)]
    [InlineData("", 99, 200)]
    [InlineData(", loop: true", 3.5, 40)]
    [InlineData(", loop: true", 4.5, 80)]
    [InlineData(", ease: ease-in", 1.5, 50)]
    [InlineData(", ease: ease-out", 1.5, 110)]
    [InlineData(", ease: ease-in-out", 1.5, 65)]
    [InlineData(", ease: step", 2.99, 40)]
    [InlineData(", ease: step", 3, 200)]
    public void A_value_holds_before_its_keys_moves_between_them_and_holds_or_repeats(string more, double seconds, byte level)
    {
        using var show = Load(Strip(1, ", order: r"), Scene($"effect: solid, color: {{keys: {{3s: '#c80000', 1s: '#280000'}}{more}}}"));
        Assert.Equal([level], show.ValuesAt(seconds));
    }

    [Theory]
    [InlineData("{keys: {}}", "no keys")]
    [InlineData("{keys: {1s: 0, 1000ms: 1}}", "already a key at 1s")]
    [InlineData("{keys: {soon: 0}}", "not a length of time")]
    [InlineData("{keys: {0s: 0,5, 1s: 1}}", "quote the whole value")]
    [InlineData("{keys: {0s: 80}}", "write 80%")]
    [InlineData("{0s: 0, 1s: 1}", "'keys' is missing")]
    public void Invalid_keys_say_what_to_write(string opacity, string error) =>
        Assert.Contains(error, Errors(Strip(1), Scene($"effect: solid, opacity: {opacity}")));

    [Fact]
    public void Motion_is_the_sum_of_its_speed_over_time() =>
        Gen.Select(Gen.Double[-3, 3].Array[3], Gen.Enum<Ease>(), Gen.Bool, Gen.Int[1, 9000]).Check(each =>
        {
            var (speeds, ease, loop, milliseconds) = each;
            var keys = new Keyframes<double>([5_000_000, 10_000_000, 30_000_000], speeds, ease, loop);
            var speed = new Animated<double>(keys, (from, to, amount) => double.Lerp(from, to, amount));
            double sum = 0;
            for (int step = 0; step < milliseconds; step++)
            {
                speed.MoveTo(new(TimeSpan.FromMilliseconds(step + 0.5)));
                sum += speed.Value / 1000;
            }

            var motion = new IntegratedRate(keys, TimeSpan.Zero);
            motion.MoveTo(new(TimeSpan.FromMilliseconds(milliseconds)));
            Assert.Equal(sum, motion.Seconds, 1e-4);
        }, count: 40);

    [Fact]
    public void A_phase_is_as_fine_after_ten_years_as_at_the_start()
    {
        var motion = new IntegratedRate(new Keyframes<double>([0], [1.0]), TimeSpan.Zero);
        motion.MoveTo(new(TimeSpan.FromDays(3650) + TimeSpan.FromMilliseconds(1)));
        Assert.Equal(0.0005, motion.Phase(2), 1e-7);
    }

    [Fact]
    public void Frames_do_not_drift() => Gen.Select(Gen.Int[1, 100_000], Gen.Long[0, 1_000_000_000]).Check(each =>
    {
        var (rate, frame) = (new FrameRate(each.Item1 / 100.0), each.Item2);
        Assert.Equal(frame / rate.PerSecond, rate.TimeOf(frame).TotalSeconds, 1e-4);
        Assert.Equal((frame, frame - 1), (rate.FrameAt(rate.TimeOf(frame)), rate.FrameAt(rate.TimeOf(frame) - new TimeSpan(1))));
    });

    [Theory]
    [InlineData(10, 4, 40)]
    [InlineData(10, 0.1, 1)]
    [InlineData(60, 1.0 / 3, 20)]
    [InlineData(4, 0.3, 2)]
    public void A_length_holds_the_frames_that_start_in_it(double fps, double seconds, long frames) =>
        Assert.Equal(frames, new FrameRate(fps).FramesIn(TimeSpan.FromSeconds(seconds)));
}
