using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Effects;
using Cascade.Outputs;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using CsCheck;

namespace Cascade.Tests.Outputs.Chains;

public class ChipDefinitionsTests
{
    private const string Windows = "zero-high: [250ns, 550ns], one-high: [0.65us, 950 ns], period: [1100ns, 1850ns], reset: 50µs";
    private const string Slow = "zero-high: [350ns, 650ns], one-high: [1850ns, 2150ns], period: [2200ns, 2800ns], reset: 24us";

    private static readonly int[] ClockSources = [200, 250, 400, 500, 550];

    [Fact]
    public void A_defined_chip_is_sent_its_waveform_in_its_order_and_padded_to_its_channels()
    {
        using Show show = Yaml.Load(
            Defining(Windows + ", channels: 6, order: bgr, channel-current: 10mA, idle-current: 2mA, repeat-after: 50ms, "
                + "waveform: {clock: 6.4MHz, zero: 11000000, one: 11111000}"),
            Yaml.Solid("red"));
        var link = (SpiChainLink)show.Rig.Outputs[0].Link;
        Assert.Equal([0, 0, 255], show.ValuesAt(0));
        Assert.Equal(string.Concat(Enumerable.Repeat("F8", 8).Concat(Enumerable.Repeat("C0", 40))), Chain.Pulses(link.Transfer(255)));
        Assert.Equal((10.0 / 255, 2, 50), (link.Power.PerStep, link.Power.AtRest, link.RepeatAfter.TotalMilliseconds));
    }

    [Fact]
    public void A_waveform_that_is_worked_out_is_read_back_on_every_clock_source() =>
        Gen.Select(Gen.Int[250, 450], Gen.Int[600, 1000], Gen.Byte.Array[6]).Check(each =>
        {
            var (zero, one, frame) = each;
            var timing = new ChipTiming(new(zero - 100, zero + 100), new(Math.Max(one - 150, zero + 101), one + 150), new(1100, 1850),
                TimeSpan.FromMicroseconds(400));
            var chip = new SingleWireChip("own", timing);
            byte[] transfer = new SpiChainLink(chip, Chips: 2, new(0, 0), Backup: null, TimingMode.Safe).Transfer(frame);
            Assert.All(ClockSources, source =>
                Assert.Equal(frame, Chain.Decode(chip, Chain.Slot(source, chip.Waveform.ClockFrequency), transfer)));
        }, count: 20);

    [Theory]
    [InlineData(Windows, "pin: 4")]
    [InlineData(Slow, "device: /dev/spidev0.0")]
    public void It_plays_in_the_simulator(string keys, string connection)
    {
        using var folder = new Folder();
        Cli run = Cli.Run("run", folder.WriteShow(Defining(keys, connection), Yaml.Solid("red")), "--simulate", "--for", "30ms");
        Assert.Equal(0, run.Status);
    }

    [Theory]
    [InlineData(Windows + ", waveform: {clock: 3.2MHz, zero: 1000, one: 1100}", "a 1 is high for 640 ns, and the chip takes 650 to 950 ns")]
    [InlineData(Windows + ", waveform: {clock: 2.4MHz, zero: 100, one: 110}", "four or both eight SPI bits")]
    [InlineData(Windows + ", waveform: {clock: 3200000, zero: 1000, one: 1100}", "needs its unit")]
    [InlineData("zero-high: [350ns, 351ns], one-high: [900ns, 901ns], period: [1250ns, 1251ns], reset: 50us", "no waveform")]
    [InlineData("zero-high: [250ns, 700ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 50us", "could be taken for a 1")]
    [InlineData("zero-high: [550ns, 250ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 50us", "shortest time and then")]
    [InlineData("zero-high: 350ns, one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 50us", "write it like [250ns, 550ns]")]
    [InlineData("zero-high: [250ns, 550ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 50ns", "check its unit")]
    [InlineData("zero-high: [250ns, 550ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns]", "'reset' is missing")]
    public void A_definition_that_cannot_work_is_one_error(string keys, string error) =>
        Assert.Contains(error, Assert.Single(Yaml.Errors(Defining(keys)).Split('\n')));

    [Fact]
    public void A_chip_that_does_not_take_the_pulses_of_a_lane_is_refused_one() =>
        Assert.Contains("on a lane a 1 is high for 720 ns", Yaml.Errors(Defining(Slow, "pin: 4")));

    [Fact]
    public void A_show_defines_at_most_256_chips() => Assert.Contains("at most 256 chips",
        Yaml.Errors(["chips:", .. Enumerable.Range(0, 257).Select(i => $"  c{i}: {{{Windows}}}"), Chain.Output("ws2811", 1)]));

    [Fact]
    public void An_unknown_chip_is_not_taken_for_one_with_a_similar_name()
    {
        string error = Yaml.Errors(Chain.Output("ws2813", 1));
        Assert.Contains("define a single-wire chip of your own under 'chips'", error);
        Assert.DoesNotContain("did you mean", error);
    }

    [Fact]
    public void A_definition_replaces_a_built_in_chip_and_is_equal_when_it_is_read_again()
    {
        string text = $"chips: {{WS2812B: {{{Slow}}}}}\n{Chain.Output("ws2812b", 1)}";
        using Show show = Yaml.Load(text), again = Yaml.Load(text);
        Assert.Equal(2200, ((SpiChainLink)show.Rig.Outputs[0].Link).Chip.Timing.Period.MinNanoseconds);
        Assert.Equal(show.Rig.Outputs[0].Link, again.Rig.Outputs[0].Link);
    }

    [Fact]
    public void A_program_gives_a_show_its_own_chip()
    {
        var chip = new SingleWireChip("own", SingleWireChip.Ws2811.Timing) { Order = "GBR" };
        using var show =
            LightShow.Parse($"{Chain.Output("own", 1)}\n{Yaml.Solid("red")}", BuiltInEffects.Library, BuiltInOutputs.With(chip));
        Assert.Equal([0, 0, 255], show.Render(TimeSpan.Zero));
    }

    [Fact]
    public void A_program_is_refused_the_usual_three_bit_timing_for_a_TM1934() => Assert.Contains(
        "a 0 is high for 420 ns, and the chip takes 310 to 410 ns",
        Assert.Throws<ArgumentException>(() =>
            new SingleWireChip("own", SingleWireChip.Tm1934.Timing, new(2_400_000, "1000", "1100"))).Message);

    [Fact]
    public void Mangled_definitions_give_a_show_or_an_error() => Fuzz.Text(
        [Defining(Windows + ", channels: 4, repeat-after: 5ms, waveform: {clock: 2800kHz, zero: 1000, one: 1100}", "pin: 4")],
        text => Yaml.Load(text).Dispose(), rounds: 400);

    private static string Defining(string keys, string connection = "device: /dev/spidev0.0") =>
        $"chips: {{own: {{{keys}}}}}\noutputs: {{out: {{chip: own, {connection}, pixels: 1, gamma: 1}}}}";
}
