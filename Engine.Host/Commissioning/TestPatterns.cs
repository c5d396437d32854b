using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>Something to play that answers one of an installer's questions. <c>LookFor</c> also says what to write in the show.</summary>
internal sealed record TestPattern(
    string Name, string Title, string LookFor, Func<Rig, IReadOnlyList<Output>, IEnumerable<TestEffect>> Effects)
{
    /// <summary>Whether it plays the <see cref="ClickTrack"/>.</summary>
    public bool Clicks { get; init; }
}

/// <summary>
/// The commissioning patterns. They are scenes, so brightness, gamma and <c>max-current</c> apply to them as to any other.
/// </summary>
internal static class TestPatterns
{
    public static IReadOnlyList<TestPattern> All { get; } =
    [
        new("order", "Is the colour order right?",
            "One colour flashes once, the next twice, and so on. Write their initials as the output's order: green, red, blue is "
            + "'order: grb'. Single-colour lights only flash once. If neighbouring pixels differ, the order has too few or too many "
            + "letters.",
            (_, outputs) => outputs.SelectMany(ChannelOrderPattern.For)),
        new("count", "How many pixels are there?",
            "Every 10th pixel is green, every 100th red, and the last one that the show knows blinks. If no pixel blinks, count the "
            + "lit ones and write that as 'pixels'. If dark ones follow the blinking one, raise 'pixels' and look again.",
            (_, outputs) => outputs.Select(output => new PixelCountPattern(output))),
        new("break", "Where does the chain break?",
            "All pixels step through red, green and blue, and every 10th is white. Where they stop following, the break is the last "
            + "good pixel's output, the first bad one's input, or the joint between. One bad pixel among good ones is a dead chip or "
            + "LED.",
            (_, outputs) => outputs.Select(output => new ColourStepsPattern(output))),
        new("fixtures", "Which fixture is which?",
            "The fixtures light one at a time, in the order of the file, each filling from its first pixel, which is red. If the "
            + "wrong lights answer, fix 'output', 'first-pixel' or 'skip'; if a matrix fills the wrong way, 'origin', 'direction' or "
            + "'serpentine'.",
            (rig, outputs) => [new FixtureIdentifyPattern(rig, outputs)]),
        new("sound", "Are the lights in step with the sound?",
            "Everything flashes with a click, once a second. Stand where the audience will. If the flash comes first, raise 'delay' "
            + "under 'sound', as in 'delay: 80ms'; if the click does, lower it. The console changes it while you watch.",
            (_, outputs) => outputs.Select(output => new SoundDelayPattern(output))) { Clicks = true },
    ];

    /// <summary>Throws <see cref="BadInputException"/> at an unknown name.</summary>
    public static TestPattern Named(string name) => ScalarParsers.Pick("pattern", name, All, pattern => pattern.Name);

    /// <summary>A pattern on all the outputs of a show. Throws <see cref="BadInputException"/> at an unknown name.</summary>
    public static Scene SceneFor(string pattern, Show show) => SceneFor(Named(pattern), show.Rig, show.Rig.Outputs);

    public static Scene SceneFor(TestPattern pattern, Rig rig, IReadOnlyList<Output> outputs) =>
        new($"test {pattern.Name}", [.. pattern.Effects(rig, outputs).Select(effect => LayerOf(pattern, effect))])
        {
            Music = pattern.Clicks ? new(ClickTrack.NewSong(), Loops: true) : null,
        };

    private static Layer LayerOf(TestPattern pattern, TestEffect effect)
    {
        var defaults = SectionReader.Blank();
        var parameters = new EffectParameters(defaults, ShowExtensions.None, TimeSpan.Zero);
        var type = new EffectType(pattern.Name, EffectCategory.Content, pattern.Title, _ => effect);
        Animated<float> opaque = parameters.Fraction("opacity", 1, "");
        return new(new EffectInstance(type, parameters), null, effect.Canvas, LayerTiming.Read(defaults), opaque, Blend.Normal);
    }
}
