namespace Cascade.Tests.Core.Timeline;

public class PlaylistTests
{
    private const string RedAndBlue = """
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue}]}
        """;

    [Theory]
    [InlineData(0, 255, 0)]
    [InlineData(1.2, 204, 51)]
    [InlineData(2, 0, 255)]
    [InlineData(3, 255, 0)]
    public void A_fade_is_the_first_part_of_its_cue_and_the_list_loops(double seconds, byte red, byte blue)
    {
        using var show = Yaml.Load(Yaml.Strip(1), RedAndBlue, "playlists: {both: {cues: [{scene: red, for: 1s}, {scene: blue, for: 2s, fade: 1s}]}}");
        Assert.Equal([red, 0, blue], show.ValuesAt(seconds));
    }
}
