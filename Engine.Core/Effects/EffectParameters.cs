using Cascade.Core.Colours;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;

namespace Cascade.Core.Effects;

/// <summary>
/// Where an effect declares a parameter and gets its value, in one call. Validation, the schema, the catalogue, the docs and the
/// console's controls all come from these calls. Every number and colour may be keyframed.
/// </summary>
internal sealed class EffectParameters(SectionReader section, ShowExtensions extensions, TimeSpan layerStart)
{
    private readonly List<IAnimated> animated = [];

    /// <summary>For keys that are not numbers or colours, and for warnings.</summary>
    public SectionReader Section => section;

    public ShowExtensions Extensions => extensions;

    public Animated<float> Number(string name, double fallback, double min, double max, string help, string? unit = null) =>
        Number(name, ScalarParsers.Number(min, max, unit), Quantities.Format(fallback), help);

    public Animated<float> Fraction(string name, double fallback, string help) =>
        Number(name, ScalarParsers.Fraction, $"{Quantities.Format(fallback * 100)}%", help);

    public Animated<int> Count(string name, int fallback, int min, int max, string help) =>
        Count(section.Get(name, Keyframes.Of(ScalarParsers.Integer(min, max)), Quantities.Format(fallback), help));

    public Animated<int>? OptionalCount(string name, int min, int max, string help) =>
        section.Optional(name, Keyframes.Of(ScalarParsers.Integer(min, max)), help) is { } keys ? Count(keys.Value) : null;

    public Animated<Colour> Colour(string name, string fallback, string help) =>
        Track(new Animated<Colour>(section.Get(name, Keyframes.Of(ColourText.Parser), fallback, help), Colours.Colour.Mix));

    public bool Switch(string name, bool fallback, string help) => section.Get(name, ScalarParsers.Switch, fallback ? "true" : "false", help);

    public T Choice<T>(string name, T fallback, string help) where T : struct, Enum =>
        section.Get(name, ScalarParsers.Choice<T>(), Spelling.Of(fallback), help);

    /// <summary>
    /// Where the key is missing or faulty the result is null and the effect is dropped, so first use it in <see cref="Effect.Bind"/>.
    /// </summary>
    public T Required<T>(string name, ValueParser<T> parser, string help) where T : class => section.Required(name, parser, help)?.Value!;

    /// <summary>A rate, integrated over the layer's time.</summary>
    public IntegratedRate Rate(string name, double fallback, double most, string help, string? unit = null) =>
        Track(new IntegratedRate(section.Get(name, Keyframes.Of(ScalarParsers.Number(-most, most, unit)), Quantities.Format(fallback), help), layerStart));

    public IntegratedRate? OptionalRate(string name, double least, double most, string help) =>
        section.Optional(name, Keyframes.Of(ScalarParsers.Number(least, most)), help) is { } set ? Track(new IntegratedRate(set.Value, layerStart)) : null;

    public IntegratedRate Speed(double fallback = 1) =>
        Rate("speed", fallback, 100, "How fast it moves: 2 is twice as fast, 0 still, -1 backwards.");

    public Animated<float> Scale() => Number("scale", 1, 0.01, 100, "How large its features are: 2 is twice as large.");

    public Animated<float> Angle(double fallback = 0) =>
        Number("angle", fallback, -3600, 3600, "Its direction, clockwise: 0 is to the right, 90 down.", "degrees");

    public Animated<Colour> Color(string fallback) => Colour("color", fallback, "Its colour.");

    public Animated<int> Seed() => Count("seed", 0, 0, 1_000_000, "Another number gives another random arrangement.");

    /// <summary>Has something moved to the scene's time before each frame.</summary>
    public T Track<T>(T parameter) where T : IAnimated
    {
        animated.Add(parameter);
        return parameter;
    }

    public void MoveTo(TimeSpan sceneTime)
    {
        foreach (IAnimated parameter in animated)
            parameter.MoveTo(sceneTime);
    }

    private Animated<int> Count(Keyframes<int> keys) =>
        Track(new Animated<int>(keys, (from, to, amount) => (int)Math.Round(double.Lerp(from, to, amount))));

    private Animated<float> Number(string name, ValueParser<double> parser, string fallback, string help) =>
        Track(new Animated<float>(section.Get(name, Keyframes.Of(parser.Then(number => (float)number)), fallback, help), float.Lerp));
}
