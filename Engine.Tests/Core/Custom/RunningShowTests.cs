using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Effects;

namespace Cascade.Tests.Core.Custom;

/// <summary>A started show, seen through an output of the test's own.</summary>
public sealed class RunningShowTests : ICustomOutput
{
    private const string Text = """
        outputs: {out: {chip: own, device: anything, gamma: 1, order: bgr}}
        fixtures:
          sign: {output: out, strip: {pixels: 1}}
          cove: {output: out, strip: {pixels: 1}}
        zones: {Sign: {target: sign, play: red}}
        variables: {level: {number: 1, glide: 1h}}
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue, opacity: {follow: level}}]}
        play: blue
        """;

    private volatile string sent = "";
    private volatile bool isBroken;
    private OutputSettings? opened;

    void ICustomOutput.Send(ReadOnlySpan<byte> channels) =>
        sent = isBroken ? throw new IOException("unplugged") : Convert.ToHexString(channels);

    public void Dispose()
    {
    }

    [Fact]
    public void Zones_and_variables_are_steered_and_the_last_frame_is_dark()
    {
        using (LightShow show = Parse(Text))
        {
            show.SetVariable("level", 0.2);
            show.Start(log: _ => { });
            Sends("0000FF330000");
            Assert.Equal(("out", "anything", "bgr", 6), (opened!.Name, opened.Device, opened.Order, opened.Channels));

            LightZone sign = show.Zone("sign");
            sign.Brightness = 0.4;
            Sends("000066330000");
            Assert.Equal(("Sign", "red", 0.4), (sign.Name, sign.Playing, sign.Brightness));
            Assert.Equal(("blue", "0.2"), (show.Playing, show.GetVariable("level")));

            show.TakeOver("red");
            Sends("0000FF0000FF");
        }
        Assert.Equal("000000000000", sent);
    }

    [Fact]
    public void A_failing_output_is_a_problem_until_it_works_again()
    {
        using LightShow show = Parse(Text);
        show.Start(log: _ => { });
        isBroken = true;
        Eventually.True(() => show.Problems is ["out: unplugged"]);
        isBroken = false;
        Eventually.True(() => show.Problems is []);
    }

    [Fact]
    public async Task Completion_comes_with_the_end_of_a_playlist_and_a_simulation_opens_nothing()
    {
        using LightShow show = Parse("""
            outputs: {out: {chip: own, pixels: 1}}
            scenes: {red: {layers: [{effect: solid, color: red}]}}
            playlists: {once: {loop: false, cues: [{scene: red, for: 50ms}]}}
            """);
        show.Start(simulate: true, _ => { });
        await show.Completion.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
        Assert.Null(show.Playing);
        Assert.Null(opened);
    }

    [Fact]
    public void Misuse_is_told_as_such()
    {
        using LightShow show = Parse(Text);
        Assert.Throws<InvalidOperationException>(() => show.Zone("sign"));
        Assert.Contains("did you mean 'level'?", Assert.Throws<ArgumentException>(() => show.SetVariable("levl", 1)).Message);
        Assert.Throws<ArgumentException>(() => show.SetVariable("level", 2));
        Assert.Throws<ArgumentException>(() => show.RenderInto(new byte[5], TimeSpan.Zero));
        show.Start(simulate: true, _ => { });
        Assert.Throws<ArgumentException>(() => show.Zone("cove"));
        Assert.Throws<ArgumentException>(() => show.Zone("sign").Play("green"));
    }

    private LightShow Parse(string text) => LightShow.Parse(text, BuiltInEffects.Library, Library.OfOutput("own", "Own.", settings =>
    {
        opened = settings;
        return this;
    }));

    private void Sends(string hex) => Eventually.True(() => sent == hex, $"{hex} is sent");
}
