using System.Text.Json.Nodes;
using Cascade.Host;
using Cascade.Host.Commands;
using Cascade.Host.Commissioning;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Host.Commissioning;

public sealed class CommissioningCommandTests : IDisposable
{
    private const string Second = "  far: {chip: tm1926d, device: /dev/spidev1.0, pixels: 4}";

    private readonly Folder folder = new();
    private readonly FakeHardware pi = new();

    public void Dispose()
    {
        folder.Dispose();
        pi.Dispose();
    }

    [Fact]
    public void Doctor_ends_with_0_when_all_is_well()
    {
        string show = folder.WriteShow(Yaml.Strip(10));
        Cli text = Cli.Run(pi, "doctor", show), json = Cli.Run(pi, "doctor", show, "--json");
        Assert.Equal((0, 0), (text.Status, json.Status));
        Assert.StartsWith("Raspberry Pi 4 Model B Rev 1.4\n\nout (tm1934 on /dev/spidev0.0): nothing found\n"
            + "  wiring: data on GPIO 10 (pin 19)\n", text.Out);
        Assert.Empty(JsonNode.Parse(json.Out)!["findings"]!.AsArray());
    }

    [Fact]
    public void Doctor_ends_with_1_and_tells_each_finding_under_its_output()
    {
        string show = folder.WriteShow(Yaml.Strip(10), Second);
        Cli text = Cli.Run(pi, "doctor", show), json = Cli.Run(pi, "doctor", show, "--json");
        Assert.Equal((1, 1), (text.Status, json.Status));
        Assert.Contains("far (tm1926d on /dev/spidev1.0): 1 finding\n  wiring: data on GPIO 20 (pin 38)\n  - dma: before the Pi 5",
            text.Out);
        JsonObject finding = Assert.Single(JsonNode.Parse(json.Out)!["findings"]!.AsArray())!.AsObject();
        Assert.Equal(["output", "kind", "message"], finding.Select(member => member.Key));
        Assert.Equal(("far", "dma"), ((string?)finding["output"], (string?)finding["kind"]));
    }

    [Fact]
    public void Doctor_finds_a_silent_sensor_and_a_pin_that_cannot_be_had()
    {
        string show = folder.WriteShow(
            Yaml.Strip(10), "sensors: {sky: {chip: bh1750, device: /dev/i2c-1}}", "triggers: {door: {pin: 17, action: next}}");
        Assert.Equal(0, Cli.Run(pi, "doctor", show).Status);
        Assert.Null(pi.Pins.ModeOf(17));

        pi.I2c(1, 0x23).Fails = pi.Pins.Fails = true;
        Cli result = Cli.Run(pi, "doctor", show);
        Assert.Equal(1, result.Status);
        Assert.Contains("sky (sensor on /dev/i2c-1): 1 finding\n  wiring: SDA on GPIO 2 (pin 3), SCL on GPIO 3 (pin 5)\n  - sensor: ",
            result.Out);
        Assert.Contains("door (trigger on GPIO 17): 1 finding\n  wiring: input on GPIO 17 (pin 11)\n"
            + "  - trigger: GPIO 17 (pin 11) cannot be used: GPIO 17 is busy", result.Out);
    }

    [Fact]
    public void Doctor_spells_out_once_what_all_lanes_share()
    {
        pi.Pio.IsAbsent = true;
        Cli result = Cli.Run(pi, "doctor",
            folder.WriteShow("outputs: {a: {chip: ws2811, pin: 4, pixels: 1}, b: {chip: ws2811, pin: 5, pixels: 1}}"));
        Assert.Matches("(?s)disabled: /dev/pio0 does not exist\n.*disabled: as for a\n", result.Out);
    }

    [Fact]
    public void Check_names_the_header_pin_of_every_wire()
    {
        string show = folder.WriteShow("outputs: {a: {chip: tm1934, pin: 4, backup-pin: 17, pixels: 1}}");
        Assert.Matches(@"a +data +4 +7\na +backup +17 +11\n", Cli.Run("check", show).Out);
        Assert.Equal([7, 11],
            JsonNode.Parse(Cli.Run("check", show, "--json").Out)!["wires"]!.AsArray().Select(wire => (int)wire!["headerPin"]!));
    }

    [Fact]
    public void Run_logs_a_loose_core_clock_with_its_lines()
    {
        pi.SetFile("/boot/firmware/config.txt", "");
        Assert.Matches("out: the core clock moves.*'core_freq=500'",
            Cli.Run(pi, "run", folder.WriteShow(Yaml.Strip(1)), "--for", "10ms").Error);
    }

    [Fact]
    public void Doctor_draws_the_faulty_LEDs_of_a_matrix()
    {
        using var text = new StringWriter();
        DoctorReport.Write(text, new Board(pi), [new("sign", "tm2675", [], [new("sign", "open", "fix it") { Sw = 2, Cs = 3 }])], []);
        Assert.Matches(@"(?s)sign .*\n    SW2  \.  \.  O  \..*- open: fix it", text.ToString());
    }

    [Fact]
    public void Advice_is_never_broken_inside_something_to_type()
    {
        string start = new('x', 60);
        Assert.Equal($"  {start} Pi's\n  ('sudo usermod -aG spi pi'), the rig's end",
            WrappedText.Wrap($"{start} Pi's ('sudo usermod -aG spi pi'), the rig's end", "  "));
    }

    [Fact]
    public void Test_lights_only_the_chosen_output_says_what_to_look_for_and_ends_dark()
    {
        static bool IsLit(byte[] transfer) => transfer.Any(symbols => symbols is not (0 or 0x88));
        using var stop = new CancellationTokenSource();
        using var said = new StringWriter();
        pi.Spi(1).OnWrite = transfer =>
        {
            if (IsLit(transfer.ToArray()))
                stop.Cancel();
        };

        int status = CascadeCommand.Run(
            ["test", folder.WriteShow(Yaml.Strip(10), Second, Yaml.Solid("white")), "--pattern", "Fixtures", "--output", "FAR"],
            new HostEnvironment(said, TextWriter.Null, () => pi, _ => null) { Stop = stop.Token });

        Assert.Equal(0, status);
        Assert.Contains("Which fixture is which?", said.ToString());
        Assert.Contains("> far: pixels 1 to 4 of far", said.ToString());
        Assert.DoesNotContain(pi.Spi(0).Writes, IsLit);
        Assert.Contains(pi.Spi(1).Writes, IsLit);
        Assert.False(IsLit(pi.Spi(1).Writes[^1]));
    }

    [Fact]
    public void Test_opens_no_device_when_it_simulates()
    {
        Cli result = Cli.Run(pi, "test", folder.WriteShow(Yaml.Strip(10)), "--simulate", "--for", "50ms");
        Assert.Equal((0, 0), (result.Status, pi.Spi().TimesOpened));
        Assert.Contains("out: tm1934, pixels: 10, order: rgb", result.Out);
    }

    [Fact]
    public void Test_names_the_fixtures_that_breathe_in_place_of_its_patterns()
    {
        string show = folder.WriteShow("outputs: {sign: {chip: tm2675, device: /dev/i2c-1, breathing: {target: beacon}}}",
            "fixtures: {letters: {output: sign, strip: {pixels: 8}}, beacon: {output: sign, strip: {pixels: 2}}}");
        Assert.Contains("No pattern can show on 'beacon', which", Cli.Run(pi, "test", show, "--for", "50ms").Out);
    }

    [Theory]
    [InlineData("--pattern", "cuont", 2, "did you mean 'count'?")]
    [InlineData("--output", "otu", 2, "did you mean 'out'?")]
    [InlineData("--for", "1s", 3, "/dev/spidev0.0 does not exist")]
    public void Test_says_why_it_cannot_play(string option, string value, int status, string message)
    {
        pi.Spi().IsAbsent = true;
        Cli result = Cli.Run(pi, "test", folder.WriteShow(Yaml.Strip(10)), option, value);
        Assert.Equal(status, result.Status);
        Assert.Contains(message, result.Error);
    }
}
