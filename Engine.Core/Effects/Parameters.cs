using Cascade.Core.Colours;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;

namespace Cascade.Core.Effects;

/// <summary>
/// Where an effect declares a parameter and gets its value, in one call. Validation, the schema, the catalogue, the docs and the
/// console's controls all come from these calls. Every number and colour may be keyframed.
/// </summary>
internal sealed class Parameters(Section section, Parts parts, TimeSpan layerStart)
{
    private readonly List<IAnimated> animated = [];

    /// <summary>For keys that are not numbers or colours, and for warnings.</summary>
    public Section Section => section;

    public Parts Parts => parts;

    public Animated<float> Number(string name, double fallback, double min, double max, string help, string? unit = null) =>
        Number(name, Kinds.Number(min, max, unit), Quantities.Spell(fallback), help);

    public Animated<float> Fraction(string name, double fallback, string help) =>
        Number(name, Kinds.Fraction, $"{Quantities.Spell(fallback * 100)}%", help);

    public Animated<int> Count(string name, int fallback, int min, int max, string help) =>
        Count(section.Get(name, Keyframes.Of(Kinds.Integer(min, max)), Quantities.Spell(fallback), help));

    public Animated<int>? OptionalCount(string name, int min, int max, string help) =>
        section.Optional(name, Keyframes.Of(Kinds.Integer(min, max)), help) is { } keys ? Count(keys.Value) : null;

    public Animated<Colour> Colour(string name, string fallback, string help) =>
        Track(new Animated<Colour>(section.Get(name, Keyframes.Of(ColourText.Kind), fallback, help), Colours.Colour.Mix));

    public bool Switch(string name, bool fallback, string help) => section.Get(name, Kinds.Switch, fallback ? "true" : "false", help);

    public T Choice<T>(string name, T fallback, string help) where T : struct, Enum =>
        section.Get(name, Kinds.Choice<T>(), Spelling.Of(fallback), help);

    /// <summary>
    /// Where the key is missing or faulty the result is null and the effect is dropped, so first use it in <see cref="Effect.Bind"/>.
    /// </summary>
    public T Required<T>(string name, Kind<T> kind, string help) where T : class => section.Required(name, kind, help)?.Value!;

    /// <summary>A rate, integrated over the layer's time.</summary>
    public Motion Rate(string name, double fallback, double most, string help, string? unit = null) =>
        Track(new Motion(section.Get(name, Keyframes.Of(Kinds.Number(-most, most, unit)), Quantities.Spell(fallback), help), layerStart));

    public Motion? OptionalRate(string name, double least, double most, string help) =>
        section.Optional(name, Keyframes.Of(Kinds.Number(least, most)), help) is { } set ? Track(new Motion(set.Value, layerStart)) : null;

    public Motion Speed(double fallback = 1) =>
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

    private Animated<float> Number(string name, Kind<double> kind, string fallback, string help) =>
        Track(new Animated<float>(section.Get(name, Keyframes.Of(kind.Then(number => (float)number)), fallback, help), float.Lerp));
}
