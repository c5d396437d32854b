using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects;
using Cascade.Host.Previews;
using Cascade.Host.Reference;
using Cascade.Tests.Effects.Looks;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Effects.Reference;

public sealed class EffectsPageTests
{
    private const string Rig = """
        outputs: {out: {chip: tm1934, device: /dev/spidev0.0}}
        fixtures:
          panel: {output: out, matrix: {width: 36, height: 20}, at: [0, 0]}
          strip: {output: out, strip: {pixels: 56}, at: [0, 22]}
          ring: {output: out, ring: {pixels: 48}, at: [39.7, 2]}
        """;

    private const string Introduction = """
        # Effects

        A layer names an effect and may set its parameters. Numbers and colours can be [keyframed](show-file.md#keyframes).
        `cascade effects` lists the same at the command line.

        ```yaml
        scenes:
          hearth:
            layers:
              - {effect: fire, height: 60%, speed: 0.7}
              - {effect: sparkle, color: gold, density: {keys: {0s: 0, 10s: 20%}}}
        ```

        ## How effects fit a target

        | Target | What happens |
        |---|---|
        | Any | An effect spans the box around its target, and circles stay round. A target with more pixels gets more features, and finer ones. |
        | A strip | `angle` picks one of its two directions. A level strip stands on its left end: fire rises from there, and rain falls towards it. |
        | A ring | `rainbow`, `stripes`, `chase`, `comet`, `scanner`, `wipe` and `marquee` go round it clockwise from the top; `angle: 180` turns them back. |
        | A solid | Textures and particles fill its depth. |

        - Sparse effects, such as `comet`, `snow` and `twinkle`, are transparent between their lights, so they can lie over other layers.
        - A negative `speed` plays an effect backwards, tail first. To send it the other way, change `angle`.
        - Sound effects answer the scene's [music, or a live input](sound.md). In silence each rests on a quiet picture that moves slowly.
        - A `palette` is a name, a list of colours or a file: see [Palettes](palettes.md).
        - With its defaults, no wash, motion, nature or texture effect flashes a whole target more than three times a second. A higher
          `speed`, several layers together, or a sound effect with fast music can.

        Each picture shows one moment on a 36 × 20 matrix, a ring and a strip.
        """;

    private static readonly Dictionary<string, string> Pages = new()
    {
        ["shader"] = "[Shaders](shaders.md)",
        ["image"] = "[Images and text](images-and-text.md)",
        ["text"] = "[Images and text](images-and-text.md)",
        ["sequence"] = "[Sequences](sequences.md)",
        ["live"] = "[Network](network.md)",
    };

    // What the pictures of effects that cannot do without parameters are made with.
    private static readonly Dictionary<string, string> Examples = new()
    {
        ["shader"] = "code: \"hsv(x + 0.2 * sin(6 * y + t), 1, 1)\"",
        ["image"] = "file: sunset.png",
        ["text"] = "text: Hello",
    };

    // Seconds at which there is something to see, where the usual moment has little.
    private static readonly Dictionary<string, double> Moments = new()
    {
        ["breathe"] = 2,
        ["blaze"] = 6.03,
        ["comet"] = 3.1,
        ["dancefloor"] = 6.03,
        ["daylight"] = 14,
        ["fireworks"] = 6.9,
        ["glitter"] = 6.26,
        ["lightning"] = 1.47,
        ["meter"] = 6.1,
        ["metronome"] = 6.1,
        ["orbs"] = 6.03,
        ["pulse"] = 6.05,
        ["spectrum"] = 6.03,
        ["sunburst"] = 6.03,
        ["strobe"] = 0,
    };

    public static TheoryData<string> Pictured { get; } = [.. BuiltInEffects.All.Where(HasPicture).Select(type => type.Name)];

    [Fact]
    public void The_page_lists_every_effect_as_it_is_declared()
    {
        var families = BuiltInEffects.All.GroupBy(type => type.Category).ToArray();
        string[] parts =
        [
            GeneratedDocs.Notice,
            Introduction.ReplaceLineEndings("\n"),
            "| Family | Effects |\n|---|---|" + string.Concat(families.Select(family =>
                $"\n| {family.Key} | {string.Join(", ", family.Select(type => $"[{type.Name}](#{type.Name})"))} |")),
            .. families.SelectMany(family => family.SelectMany(Entry).Prepend($"## {family.Key} effects")),
        ];
        GeneratedDocs.Page("effects.md", string.Join("\n\n", parts) + "\n");
    }

    [Theory, MemberData(nameof(Pictured))]
    public void Its_picture_is_what_the_effect_draws(string name)
    {
        using var folder = new Folder();
        DrawSunset(folder["sunset.png"]);
        string layer = $"effect: {name}, {Examples.GetValueOrDefault(name)}";
        using Show show = folder.Load(Rig, Yaml.Scene($"target: panel, {layer}", $"target: strip, {layer}", $"target: ring, {layer}"));
        using var compositor = new Compositor(show.Rig.Everything, failed => throw failed.Failure!);
        var frame = new Frame(show.Rig.Pixels);
        double seconds = Moments.GetValueOrDefault(name, 6.2);
        show.Default.Draw(compositor, new(TimeSpan.FromSeconds(seconds)) { Sound = new(Music.Dance, seconds) }, frame);
        Assert.True(frame.R.Concat(frame.G).Concat(frame.B).Max() > 0.5f, $"{name} is dark in its picture; choose another moment.");
        using var picture = new GlowPicture(show.Rig, 300).Draw(frame);
        GeneratedDocs.Picture($"pictures/effects/{name}.png", picture);
    }

    [Fact]
    public void No_picture_outlives_its_effect() =>
        GeneratedDocs.Only("pictures/effects", BuiltInEffects.All.Where(HasPicture).Select(type => $"{type.Name}.png"));

    private static void DrawSunset(string path)
    {
        using var image = new Image<Rgb24>(72, 40);
        foreach (var (y, x) in Enumerable.Range(0, 72 * 40).Select(i => Math.DivRem(i, 72)))
        {
            bool hill = y > 28 + (4 * Math.Sin(x / 9.0)), sun = double.Hypot(x - 44, y - 19) < 9;
            image[x, y] = hill ? new(0, 110, 70) : sun ? new(255, 230, 90)
                : new((byte)(60 + (6 * y)), (byte)(3 * y), (byte)(200 - (5 * y)));
        }
        image.SaveAsPng(path);
    }

    private static bool HasPicture(EffectType type) => Examples.ContainsKey(type.Name) || !type.Describe().Any(key => key.Required);

    private static IEnumerable<string> Entry(EffectType type)
    {
        yield return $"### {type.Name}";
        yield return type.Category == EffectCategory.Content ? $"{type.Help} See {Pages[type.Name]}." : type.Help;
        if (HasPicture(type))
            yield return $"![The {type.Name} effect](pictures/effects/{type.Name}.png)";
        yield return "| Parameter | Values | Default | Meaning |\n|---|---|---|---|" + string.Concat(type.Describe().Select(Row));
    }

    private static string Row(KeyDeclaration key)
    {
        string fallback = key.Required ? "required" : key.Default is null ? "" : $"`{key.Default}`";
        return $"\n| `{key.Name}` | {SchemaWording.Spell(key.Schema)} | {fallback} | {key.Help.Replace("|", "\\|")} |";
    }
}
