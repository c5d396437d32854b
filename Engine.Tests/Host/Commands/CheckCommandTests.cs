using System.Text.Json.Nodes;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Host.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_works_out_current_and_wire_time_from_the_datasheet()
    {
        JsonNode report = JsonNode.Parse(Cli.Run("check", folder.WriteShow("fps: 50", Strip(100, ", timing: safe")), "--json").Out)!;
        JsonNode output = report["outputs"]!["out"]!, bus = report["buses"]!["/dev/spidev0.0"]!;
        const double Milliseconds = (100 * 24 * 1.44e-3) + 0.5;
        Assert.Equal(100, (int)output["pixels"]!);
        Assert.Equal(100 * ((3 * 14) + 1.2), (double)output["worstMilliamps"]!, 0.5);
        Assert.Equal(Milliseconds, (double)bus["wireMilliseconds"]!, 0.05);
        Assert.Equal(50 * Milliseconds / 1000, (double)bus["load"]!, 0.005);
    }

    [Fact]
    public void The_text_shows_a_limit_beside_the_worst_case() =>
        Assert.Matches(@"out +tm1934 +/dev/spidev0.0 +100 +1.00 A \(limited from 4.32 A\)",
            Cli.Run("check", folder.WriteShow(Strip(100, ", max-current: 1A"))).Out);

    [Fact]
    public void It_lists_the_variables()
    {
        string show = folder.WriteShow(Strip(1), "variables: {level: {number: 5, min: -2, max: 10, glide: 2s}, accent: {color: red}}");
        Assert.Matches(@"level +number +-2 to 10 +2s +5\s+accent +color +#ff0000", Cli.Run("check", show).Out);
        JsonNode variables = JsonNode.Parse(Cli.Run("check", show, "--json").Out)!["variables"]!;
        Assert.Equal("""{"type":"number","value":5,"min":-2,"max":10,"glideSeconds":2}""", variables["level"]!.ToJsonString());
        Assert.Equal("#ff0000", (string?)variables["accent"]!["value"]);
    }

    [Fact]
    public void A_rate_out_of_reach_is_a_warning_with_a_remedy()
    {
        Cli result = Cli.Run("check", folder.WriteShow(Strip(1000, ", timing: safe")));
        Assert.Equal(0, result.Status);
        Assert.Contains("show.yaml:2:3: warning: /dev/spidev0.0 carries at most 28.5 frames a second, so it skips some of the 60; "
            + "write fps: 28, or", result.Error);
    }

    [Theory]
    [InlineData(1000, 20, "cannot start")]
    [InlineData(300, 120, "is slower than this")]
    public void A_frame_past_the_default_buffer_gets_a_note_and_no_warning(int pixels, int fps, string outcome)
    {
        Cli result = Cli.Run("check", folder.WriteShow($"fps: {fps}", Strip(pixels)));
        Assert.Contains($"The chain {outcome} until you add spidev.bufsiz=65536", result.Out.ReplaceLineEndings(" "));
        Assert.DoesNotContain("bufsiz", result.Error);
    }

    [Fact]
    public void A_frame_that_fits_gets_no_note() => Assert.DoesNotContain("Note", Cli.Run("check", folder.WriteShow(Strip(300))).Out);

    [Fact]
    public void An_invalid_show_is_status_2_and_nothing_on_standard_output()
    {
        Cli result = Cli.Run("check", folder.WriteShow(Strip(0)), "--json");
        Assert.Equal((2, ""), (result.Status, result.Out));
        Assert.StartsWith(folder["show.yaml"] + ":2:", result.Error);
    }
}
