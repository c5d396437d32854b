using System.Text.Json.Nodes;
using Cascade.Core.Scheduling;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.Commands;

public sealed class ZoneCommandTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly string show;

    public ZoneCommandTests() => show = folder.WriteShow("""
        outputs: {a: {protocol: ddp, host: 127.0.0.1, pixels: 1}, b: {protocol: ddp, host: 127.0.0.2, pixels: 1}}
        location: {timezone: Europe/Berlin}
        zones: {lobby: {target: a, play: red, schedule: [{play: blue, from: "06:00", to: "23:00", fade: 2s}]}}
        schedule: [{play: blue, from: "02:00", to: "03:00", takeover: true}]
        """, LiveRun.RedAndBlue);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("FF0000 FF0000")]
    [InlineData("FF0000 0000FF", "--play", "blue")]
    [InlineData("0000FF 0000FF", "--play", "blue", "--takeover")]
    [InlineData("FF0000 000000", "--at", "2027-06-01")]
    [InlineData("0000FF 000000", "--at", "2027-06-01T06:00")]
    [InlineData("0000FF 0000FF", "--at", "1.6.2027 1:00", "--from", "1h")]
    [InlineData("0000FF FF0000", "--at", "2027-06-01T12:00:00.5", "--play", "red")]
    public void Render_follows_the_schedules_only_from_a_stated_local_time(string pixels, params string[] more) =>
        Assert.Equal(pixels, Render(["--for", "1s", .. more]));

    [Fact]
    public void A_change_within_a_render_has_its_rules_fade() =>
        Assert.EndsWith("FF0000 000000 800080 000000 0000FF 000000", Render("--at", "2027-06-01T05:59:59", "--for", "4s"));

    [Theory]
    [InlineData("18:00")]
    [InlineData("2027-06-01T25:00")]
    [InlineData("2027-06-01T18:00+02:00")]
    public void A_time_that_is_not_a_local_date_and_time_is_refused(string time) =>
        Assert.Contains("write one like 2027-12-24T18:00", Cli.Run("render", show, "--out", folder["a.raw"], "--at", time).Error);

    [Fact]
    public void Any_text_gives_a_date_and_time_or_an_error() =>
        Fuzz.Text(["2027-12-24T18:00", "24.12.2027 6:05:30.25"], text => DateText.ParseWithTime(text));

    [Fact]
    public void Schedule_lists_one_zone_as_json_and_all_as_tables()
    {
        string[] line = ["schedule", show, "--from", "2027-06-01", "--days", "1"];
        Assert.Equal(["red", "blue", "red"], Rows([.. line, "--zone", "LOBBY"]).Select(row => (string?)row!["play"]));
        Assert.Equal([true], Rows(line).Select(row => (bool?)row!["takeover"]));
        Assert.Matches(@"(?s)Top level:.*blue \(takeover\).*Zone 'lobby':.*06:00:00", Cli.Run(line).Out);
        Assert.Contains("did you mean 'lobby'?", Cli.Run([.. line, "--zone", "loby"]).Error);

        static JsonArray Rows(string[] line) => JsonNode.Parse(Cli.Run([.. line, "--json"]).Out)!.AsArray();
    }

    private string Render(params string[] more)
    {
        Cli render = Cli.Run(["render", show, "--out", folder["a.raw"], "--fps", "1", .. more]);
        Assert.Equal((0, ""), (render.Status, render.Error));
        return string.Join(' ', File.ReadAllBytes(folder["a.raw"]).Chunk(3).Select(Convert.ToHexString));
    }
}
