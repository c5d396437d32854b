using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Tests.Effects.Images;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Shows;

public sealed class KeepGoingTests : IDisposable
{
    private readonly Folder folder = new();

    public KeepGoingTests()
    {
        folder.Write("junk.txt", "junk");
        folder.Write("cut.png", Pictures.Numbered(8, 8)[..^20]);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("effect: sequence, file: gone.fseq")]
    [InlineData("effect: sequence, file: junk.txt")]
    [InlineData("effect: image, file: gone.png")]
    [InlineData("effect: image, file: cut.png")]
    [InlineData("effect: text, text: A, font: junk.txt")]
    [InlineData("effect: gradient, palette: junk.txt")]
    [InlineData("effect: solid, mask: {effect: image, file: cut.png}")]
    public void A_layer_with_a_bad_file_is_left_out_and_keeps_its_number(string layer)
    {
        using Show show = Load(Scene("effect: solid, color: red", layer, "effect: solid, color: blue, blend: add"));
        foreach (Layer each in show.Layers)
            each.WarmUp(new());
        Assert.Equal([255, 0, 255], show.ValuesAt(0));
        Assert.Equal([false, true, false], show.Layers.Select(each => each.IsLeftOut));
        Assert.EndsWith("The layer is left out until then", Assert.Single(show.Diagnostics.BadAssets).Message);
        Assert.Throws<ShowException>(() => BuiltInCatalogue.Reader.Load(show.File));
    }

    [Fact]
    public void A_mistake_in_the_show_is_still_an_error() => Assert.Contains(
        "write 80%", Assert.Throws<ShowException>(() => Load(Scene("effect: image, file: gone.png, opacity: 80"))).Message);

    [Theory]
    [InlineData("{scene: main, fade: 1s}, {scene: red, for: 1s}", 255)]
    [InlineData("{scene: main}", 0)]
    public void A_cue_that_has_lost_its_length_is_skipped(string cues, int red)
    {
        using Show show = Load(Scene("effect: sequence, file: gone.fseq"), "  red: {layers: [{effect: solid, color: red}]}",
            $"playlists: {{all: {{cues: [{cues}]}}}}");
        Assert.Equal([red, red], [show.ValuesAt(0)[0], show.ValuesAt(1.5)[0]]);
    }

    [Fact]
    public void More_bad_files_than_errors_may_be_left_out()
    {
        using Show show = Load(Scene([.. Enumerable.Range(0, Limits.Errors + 1).Select(i => $"effect: image, file: {i}.png")]));
        Assert.Equal(Limits.Errors + 1, show.Diagnostics.BadAssets.Count);
    }

    private Show Load(params string[] parts) =>
        new ShowReader(BuiltInCatalogue.Catalogue) { KeepsGoing = true }.Load(folder.WriteShow([Strip(1), .. parts]));
}
