using System.Drawing;
using System.Numerics;
using System.Text.Json.Nodes;
using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Effects;
using Cascade.Outputs;
using Cascade.Tests.Effects.Images;
using Json.Schema;

namespace Cascade.Tests.Core.Custom;

public sealed class CustomEffectTests
{
    private static readonly Library Ramp = Library.OfEffect("ramp", "A ramp.", p => new Painted(p));

    private delegate void PaintAction(PixelSpan pixels);

    [Fact]
    public void Its_parameters_take_keyframes_and_variables_and_its_alpha_shows_the_layer_below()
    {
        using var show = Parse(Ramp, Yaml.Strip(2), "variables: {tint: {color: red}}",
            Yaml.Scene("effect: solid, color: blue", "effect: ramp, palette: [{follow: tint}], cover: {keys: {0s: 0, 10s: 100%}}"));
        Assert.Equal([0, 0, 255, 51, 0, 204], show.Render(TimeSpan.FromSeconds(2)));
        show.SetVariable("tint", "lime");
        Assert.Equal([0, 0, 255, 0, 204, 51], show.Render(TimeSpan.FromSeconds(8)));
    }

    [Fact]
    public void Its_keys_are_checked_and_are_in_the_schema()
    {
        Assert.Contains("did you mean 'cover'?",
            Assert.Throws<ShowException>(() => Parse(Ramp, Yaml.Strip(1), Yaml.Scene("effect: ramp, covr: 1"))).Message);

        var schema = JsonSchema.FromText(LightShow.Schema(BuiltInOutputs.Library, Ramp));
        bool Allows(string key) =>
            schema.Evaluate(JsonNode.Parse($$"""{"scenes": {"a": {"layers": [{"effect": "ramp", "{{key}}": 1}] } } }""")).IsValid;
        Assert.Equal((true, false), (Allows("cover"), Allows("covr")));
    }

    [Fact]
    public void Unpainted_pixels_are_transparent_and_wild_values_are_clamped()
    {
        using var idle = Parse(Doing(_ => { }), Yaml.Strip(1), Yaml.Scene("effect: solid, color: blue, opacity: 20%", "effect: own"));
        Assert.Equal([0, 0, 51], idle.Render(TimeSpan.Zero));

        using var wild = Parse(Doing(pixels =>
        {
            foreach (PixelGroup group in pixels)
                group.Paint(new(float.NaN), new(7), new(-1), new(float.PositiveInfinity));
        }), Yaml.Strip(1), Yaml.Scene("effect: own"));
        Assert.Equal([0, 255, 0], wild.Render(TimeSpan.Zero));
    }

    [Fact]
    public void An_enumerator_that_is_misused_stays_on_its_own_pixels()
    {
        List<int> seen = [];
        using var show = Parse(Doing(pixels =>
        {
            var groups = pixels.GetEnumerator();
            seen.Add(groups.Current.Index[0]);
            for (int i = 0; i < 10_000; i++)
                groups.MoveNext();
            seen.Add(groups.Current.Index[0]);
        }), Yaml.Strip(Vector<float>.Count + 1), Yaml.Scene("effect: own"));
        show.Render(TimeSpan.Zero);
        Assert.Equal([0, Vector<float>.Count], seen);
    }

    [Fact]
    public void A_default_that_is_out_of_range_or_a_key_of_every_layer_is_the_programmers_error()
    {
        Assert.Throws<ArgumentException>(() => Library.OfEffect("a", "A.", p => new Declaring(p.Number("size", 9, 0, 1, "Size."))));
        var twice = Assert.Throws<ArgumentException>(() => Library.OfEffect("a", "A.", p => new Declaring(p.Fraction("opacity", 1, "O."))));
        Assert.Contains("'opacity'", twice.Message);
    }

    [Fact]
    public void A_feed_fills_the_wiring_order_and_is_transparent_where_it_has_nothing()
    {
        var feed = new PixelFeed(2);
        using var show = Parse(Library.OfFeed("own", feed), Yaml.Strip(3), Yaml.Scene("effect: solid, color: '#640000'", "effect: own"));
        Assert.Equal([100, 100, 100], show.Render(TimeSpan.Zero).Reds());
        feed.Write([Color.FromArgb(7, 0, 0), Color.FromArgb(51, 200, 0, 0)]);
        Assert.Equal([7, 120, 100], show.Render(TimeSpan.Zero).Reds());
        feed.WriteRgb([1, 2, 3]);
        Assert.Equal([1, 2, 3, 100, 0, 0, 100, 0, 0], show.Render(TimeSpan.Zero));
        Assert.Throws<ArgumentException>(() => feed.WriteRgb(new byte[9]));
    }

    [Fact]
    public void A_feed_of_pictures_follows_positions_and_nothing_allocates()
    {
        var feed = new PixelFeed(2, 2);
        using var show = Parse(Library.OfFeed("own", feed), Yaml.Strip(4),
            "fixtures: {panel: {output: out, matrix: {width: 2, height: 2, serpentine: true}}}", Yaml.Scene("effect: own"));
        byte[] picture = [1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0], frame = new byte[show.Channels];
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            feed.WriteRgb(picture);
            show.RenderInto(frame, TimeSpan.Zero, "main");
        }));
        Assert.Equal([1, 2, 4, 3], frame.Reds());
    }

    private static LightShow Parse(Library own, params string[] parts) =>
        LightShow.Parse(string.Join('\n', parts), BuiltInEffects.Library, BuiltInOutputs.Library, own);

    private static Library Doing(PaintAction paint) => Library.OfEffect("own", "Own.", _ => new Delegating(paint));

    private sealed class Painted(ParameterReader p) : CustomEffect
    {
        private readonly PaletteParameter palette = new(p, "ocean");
        private readonly Parameter<float> cover = p.Fraction("cover", 1, "How opaque its right end is.");

        public override void Paint(PixelSpan pixels)
        {
            foreach (PixelGroup group in pixels)
            {
                var (red, green, blue, _) = palette.At(group.X);
                group.Paint(red, green, blue, group.X * cover.Value);
            }
        }
    }

    private sealed class Delegating(PaintAction paint) : CustomEffect
    {
        public override void Paint(PixelSpan pixels) => paint(pixels);
    }

    private sealed class Declaring(Parameter<float> level) : CustomEffect
    {
        public override void Paint(PixelSpan pixels) => _ = level.Value;
    }
}
