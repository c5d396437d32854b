using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

/// <summary>A white chain of 100 TM1934 draws 120 mA and 4.2 A for its LEDs, of which the supply leaves it a fifth.</summary>
public sealed class PowerStatusTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly string show;

    public PowerStatusTests() => show = folder.WriteShow(
        Yaml.Strip(100, ", dither: off"), "supplies: {east: {max-current: 965mA, outputs: out}}", Yaml.Solid("white"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_status_and_the_metrics_tell_what_a_supply_draws_and_how_far_it_limits_whatever_the_slider_says()
    {
        using var run = new LiveRun(show);
        Eventually.True(() => (double)run.Status["supplies"]!["east"]!["amps"]! == 0.96);
        Assert.Contains("\ncascade_supply_current_amperes{supply=\"east\"} 0.96\n", run.Get("/metrics").Text);

        run.Post("/api/brightness", new { value = 1 / 3.0 });
        Eventually.True(() => (double)run.Status["supplies"]!["east"]!["amps"]! == 0.4);
        JsonNode status = run.Status;
        Assert.Equal(0.2, (double)status["outputs"]!["out"]!["limited"]!, tolerance: 0.002);
        Assert.Equal(0.2, (double)status["supplies"]!["east"]!["limited"]!, tolerance: 0.002);
        Assert.Equal(0.965, (double)status["supplies"]!["east"]!["maxAmps"]!);
        Assert.Contains("\ncascade_output_limited_ratio{output=\"out\"} 0.20", run.Get("/metrics").Text);
    }

    [Fact]
    public void Check_gives_a_supplys_worst_current()
    {
        Assert.Matches(@"east +1 +965 mA +965 mA \(limited from 4.32 A\)", Cli.Run("check", show).Out);
        JsonNode supply = JsonNode.Parse(Cli.Run("check", show, "--json").Out)!["supplies"]!["east"]!;
        Assert.Equal(4320, (double)supply["worstMilliamps"]!, tolerance: 1e-6);
        Assert.Equal(965, (double)supply["maxMilliamps"]!);
    }
}
