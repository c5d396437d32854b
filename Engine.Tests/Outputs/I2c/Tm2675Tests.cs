using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.I2c.Tm2675;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public class Tm2675Tests
{
    private const string Fixtures = """
        fixtures:
          text: {output: a, matrix: {width: 16, height: 8}}
          one: {output: a, strip: {pixels: 1}}
          two: {output: a, strip: {pixels: 2}}
          three: {output: a, strip: {pixels: 3}}
        """;

    private TimeSpan now;

    internal static string[] Page(int page) => ["50: FE C5", $"50: FD 0{page}"];

    private static TestBus Breathing(string patterns) => new(OnOneBus($"tm2675, breathing: [{patterns}]"), Fixtures);

    [Fact]
    public void Opening_resets_it_by_reading_11h_of_page_3()
    {
        using var bus = new TestBus(OnOneBus("tm2675"));
        Assert.Equal([.. Page(3), "50: 11 ?1"], bus.During(() => bus.Open()));
    }

    [Fact]
    public void The_first_frame_and_each_refresh_write_the_whole_set_up_and_unlock_for_each_page()
    {
        using var bus = new TestBus(OnOneBus("tm2675"));
        IOutputDriver driver = bus.Open();
        byte[] frame = [.. Enumerable.Range(1, 144).Select(value => (byte)value)];
        string[] setUp =
        [
            .. Page(1), $"50: 00 {Hex(frame)}", .. Page(0), $"50: 00 {Hex(Filled(18, 0xFF))}",
            .. Page(3), "50: 01 70", "50: 0F 07 07", "50: 00 01", .. Page(1),
        ];

        Assert.Equal(setUp, bus.During(() => driver.Show(frame)));
        Assert.Equal(setUp, bus.During(driver.Refresh));
        frame[0x8F] = 0;
        Assert.Equal(["50: 8F 00"], bus.During(() => driver.Show(frame)));
    }

    [Theory]
    [InlineData("current: 2.6mA", "50: 01 00")]
    [InlineData("current: 10mA", "50: 01 30")]
    [InlineData("current: 42.15mA", "50: 01 FF")]
    [InlineData("deghost: {pull-up: none, pull-down: 0.5k}", "50: 0F 00 01")]
    [InlineData("deghost: {pull-up: 1k, pull-down: 2000}", "50: 0F 02 03")]
    [InlineData("deghost: {pull-up: 4K, pull-down: 8k}", "50: 0F 04 05")]
    [InlineData("deghost: {pull-up: 16k}", "50: 0F 06 07")]
    [InlineData("breathing: {target: a, rise: 0.42s, hold: 0s, fall: 420ms, rest: 0s}", "50: 02 00 00 00 00")]
    [InlineData("breathing: {target: a, rise: 53.76s, hold: 53.76s, fall: 53.76s, rest: 215.04s, loops: 4095}", "50: 02 F0 F4 0F FF")]
    [InlineData("breathing: {target: a, rise: 0.84s, hold: 0.42s, fall: 6.72s, rest: 0.84s, start: hold, loops: 1}", "50: 02 22 84 10 01")]
    [InlineData("breathing: {target: a, start: rest, end: lit, loops: 256}", "50: 02 40 40 71 00")]
    public void A_key_becomes_the_code_of_the_datasheet(string key, string write)
    {
        using var bus = new TestBus(OnOneBus($"tm2675, {key}"));
        Assert.Contains(write, bus.During(() => bus.Play([])));
    }

    [Fact]
    public void Breathing_starts_with_enables_modes_timings_off_on_and_load()
    {
        using var bus = Breathing("{target: three, loops: 1}, {target: one, loops: 2}, {target: two, loops: 3}");
        IOutputDriver driver = bus.Open();
        Assert.Equal(
            [
                .. Page(1), $"50: 00 {Hex(new byte[144])}", .. Page(0), $"50: 00 {Hex(Filled(18, 0xFF))}",
                .. Page(2), $"50: 00 {Hex([.. new byte[128], 2, 3, 3, 1, 1, 1, .. new byte[10]])}", .. Page(3), "50: 01 70", "50: 0F 07 07",
                "50: 02 40 40 00 01 40 40 00 02 40 40 00 03", "50: 00 01", "50: 00 03", "50: 0E 00", .. Page(1),
            ],
            bus.During(() => driver.Show([])));
        Assert.Empty(bus.During(() => driver.Show([.. new byte[128], .. Filled(6, 99)])));
    }

    [Fact]
    public void Neither_a_refresh_nor_a_loose_contact_restarts_a_pattern_or_blinks()
    {
        using var bus = Breathing("{target: one, rise: 0.42s, hold: 53.76s}");
        var model = bus.Plug(new SimulatedTm2675(() => now));
        IOutputDriver driver = bus.Play(Filled(128, 5));
        now += TimeSpan.FromSeconds(1);
        byte[] lit = [.. Filled(128, 5), 255];
        bus.Pi.I2c(1, 0x50).OnWrite += _ => Assert.Equal(lit, Light(model, 129));

        Assert.NotEmpty(bus.During(driver.Refresh));
        bus.Pi.I2c(1, 0x50).Fails = true;
        Assert.Throws<OutputException>(driver.Refresh);
        driver.Dispose();
        Assert.Throws<OutputException>(() => bus.Open());
        bus.Pi.I2c(1, 0x50).Fails = false;
        Assert.NotEmpty(bus.During(() => bus.Play(Filled(128, 5))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Picture_and_breathing_are_back_after_a_brown_out_whichever_page_it_woke_on(byte page)
    {
        using var bus = Breathing("{target: one, rise: 0.42s, hold: 53.76s}");
        var model = bus.Plug(new SimulatedTm2675(() => now));
        IOutputDriver driver = bus.Play(Filled(128, 4));
        model.Reset();
        model.Transfer([0xFE, 0xC5], []);
        model.Transfer([0xFD, page], []);
        driver.Show(Filled(128, 3));

        driver.Refresh();
        now += TimeSpan.FromSeconds(1);
        Assert.Equal([.. Filled(128, 3), 255, .. new byte[15]], Light(model, 144));
    }

    [Fact]
    public void Breathing_goes_on_through_a_black_frame_stops_in_the_dark_and_then_starts_over()
    {
        using var bus = Breathing("{target: one, rise: 0.42s, hold: 53.76s}");
        var model = bus.Plug(new SimulatedTm2675(() => now));
        IOutputDriver driver = bus.Play([]);
        now += TimeSpan.FromSeconds(1);
        Assert.Equal(255, Light(model, 129)[128]);

        Assert.Equal([.. Page(3), "50: 00 00"], bus.During(driver.SendDark));
        driver.Refresh();
        Assert.Equal(new byte[144], Light(model, 144));
        driver.Show([]);
        Assert.Equal(0, Light(model, 129)[128]);
        now += TimeSpan.FromSeconds(1);
        Assert.Equal(255, Light(model, 129)[128]);
    }

    [Fact]
    public void An_edit_of_the_scene_neither_reopens_the_chip_nor_restarts_its_pattern()
    {
        string rig = $"{OnOneBus("tm2675, gamma: 1, breathing: {target: one}")}\n{Fixtures}";
        using var bus = new TestBus(rig);
        using var devices = new HardwareDriverFactory(bus.Pi);
        var model = bus.Plug(new SimulatedTm2675(() => now));
        string[] writes = bus.During(() =>
        {
            using var player = new Player(Yaml.Load(rig, Yaml.Solid("white")), devices, new TestLog(), TimeProvider.System);
            player.Start();
            Eventually.True(() => Light(model, 1)[0] == 255);
            player.Replace(Yaml.Load(rig, Yaml.Solid("#404040")));
            Eventually.True(() => Light(model, 1)[0] == 64);
        });

        Assert.Equal(1, bus.Pi.I2c(1, 0x50).TimesOpened);
        Assert.Single(writes, "50: 00 01");
    }

    [Theory]
    [InlineData("2.625mA", "4.175mA")]
    [InlineData("4.175mA", "2.625mA")]
    public void An_edit_of_the_current_keeps_the_picture_lit_and_changes_it_at_the_lower_current(string before, string after)
    {
        string Show(string current, string colour) => $"{OnOneBus($"tm2675, gamma: 1, current: {current}")}\n{Yaml.Solid(colour)}";
        using var bus = new TestBus(Show(before, "white"));
        using var devices = new HardwareDriverFactory(bus.Pi);
        var model = bus.Plug(new SimulatedTm2675(() => now));
        string[] writes = bus.During(() =>
        {
            using var player = new Player(Yaml.Load(Show(before, "white")), devices, new TestLog(), TimeProvider.System);
            player.Start();
            Eventually.True(() => Light(model, 1)[0] == 255);
            player.Replace(Yaml.Load(Show(after, "#404040")));
            Eventually.True(() => Light(model, 1)[0] == 64);
        });

        int changed = Array.IndexOf(writes, $"50: 00 {Hex(Filled(144, 64))}");
        string[] between = writes[Array.IndexOf(writes, $"50: 00 {Hex(Filled(144, 255))}")..changed];
        Assert.DoesNotContain(between, write => write is "50: 00 00" or "50: 11 ?1");
        Assert.Equal("50: 01 00", between.Last(write => write.StartsWith("50: 01 ", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_row_is_lit_one_part_in_9_56_and_breathing_counts_as_fully_lit()
    {
        using var bus = Breathing("{target: [two, three]}");
        CurrentDraw power = bus.Show.Rig.Outputs[0].Link.Power!;
        const double Lit = (2.625 + (0.155 * 112)) / 9.56;
        Assert.Equal(Lit, 255 * power.PerStep, tolerance: 0.001);
        Assert.Equal(2.2 + (5 * Lit), power.AtRest, tolerance: 0.005);
    }

    [Fact]
    public void What_a_scene_draws_on_breathing_LEDs_is_not_counted_again()
    {
        // Two LEDs fully lit take 2.2 + 2 × 2.09 mA.
        using var show = Yaml.Load("outputs: {a: {chip: tm2675, device: /dev/i2c-1, max-current: 6.4mA, breathing: {target: own}}}",
            "fixtures: {own: {output: a, strip: {pixels: 1}}, drawn: {output: a, strip: {pixels: 1}}}", Yaml.Solid("white"));
        Output output = show.Rig.Outputs[0];
        Assert.Equal([0, 255], show.ValuesAt(0));
        Assert.Equal(6.38, output.WorstMilliamps!.Value, tolerance: 0.005);
    }

    [Theory]
    [InlineData("", 16, 9, new[] { 0, 1, 2, 3, 4, 5 }, 143)]
    [InlineData(", order: rgb, colors-on: rows", 16, 3, new[] { 0, 16, 32, 1, 17, 33 }, 143)]
    [InlineData(", order: grb, colors-on: columns", 5, 9, new[] { 0, 1, 2, 3, 4, 5 }, 142)]
    [InlineData(", order: rgbw, colors-on: rows", 16, 2, new[] { 0, 16, 32, 48, 1, 17 }, 127)]
    public void Without_fixtures_it_is_the_matrix_that_its_colours_make(
        string keys, int width, int height, int[] firstChannels, int lastChannel)
    {
        using var show = Yaml.Load(OnOneBus("tm2675" + keys));
        var (map, positions) = (show.Rig.Outputs[0].Map, show.Rig.Fixtures[0].Positions);
        Assert.Equal(width * height, positions.Length);
        Assert.Equal(new(width - 1, height - 1, 0), positions[^1] - positions[0]);
        Assert.Equal(firstChannels, Enumerable.Range(0, 6).Select(value => map[value]));
        Assert.Equal(lastChannel, map[map.Values - 1]);
    }
}
