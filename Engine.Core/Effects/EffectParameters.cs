using Cascade.Core.Colours;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;
using Cascade.Core.Variables;

namespace Cascade.Core.Effects;

/// <summary>
/// Where an effect declares a parameter and gets its value, in one call. Validation, the schema, the catalogue, the docs and the
/// console's controls all come from these calls. Every number and colour is a <see cref="Signal{T}"/>.
/// </summary>
internal sealed class EffectParameters(SectionReader section, ShowExtensions extensions, TimeSpan layerStart)
{
    private readonly List<IAnimated> animated = [];
    private readonly List<IKeptPosition> positions = [];
    private readonly Dictionary<string, Func<SectionReader, Action?>> replacementReaders = new(Spelling.Comparer);

    /// <summary>For keys that are not numbers or colours, and for warnings.</summary>
    public SectionReader Section => section;

    public ShowExtensions Extensions => extensions;

    public FollowSources Sources { get; } = new(extensions.Find<VariableTable>() ?? VariableTable.Empty);

    public Animated<float> Number(string name, double fallback, double min, double max, string help, string? unit = null) =>
        Number(name, ScalarParsers.Number(min, max, unit), Quantities.Format(fallback), help);

    public Animated<float> Fraction(string name, double fallback, string help) =>
        Number(name, ScalarParsers.Fraction, $"{Quantities.Format(fallback * 100)}%", help);

    public Animated<int> Count(string name, int fallback, int min, int max, string help) =>
        Declare(name, Integers(min, max), Quantities.Format(fallback), help, signal => new Animated<int>(signal, MixIntegers))!;

    public Animated<int>? OptionalCount(string name, int min, int max, string help) =>
        Declare(name, Integers(min, max), null, help, signal => new Animated<int>(signal, MixIntegers));

    public Animated<Colour> Colour(string name, string fallback, string help) =>
        Declare(name, SignalParsers.Colour(Sources), fallback, help, signal => new Animated<Colour>(signal, Colours.Colour.Mix))!;

    public bool Switch(string name, bool fallback, string help) =>
        section.Get(name, ScalarParsers.Switch, fallback ? "true" : "false", help);

    public T Choice<T>(string name, T fallback, string help) where T : struct, Enum =>
        section.Get(name, ScalarParsers.Choice<T>(), Spelling.Of(fallback), help);

    /// <summary>
    /// Where the key is missing or invalid the result is null and the effect is dropped, so first use it in <see cref="Effect.Bind"/>.
    /// </summary>
    public T Required<T>(string name, ValueParser<T> parser, string help) where T : class => section.Required(name, parser, help)?.Value!;

    /// <summary>A rate, integrated over the layer's time.</summary>
    public IntegratedRate Rate(string name, double fallback, double most, string help, string? unit = null) =>
        Rate(name, ScalarParsers.Number(-most, most, unit), Quantities.Format(fallback), help)!;

    public IntegratedRate? OptionalRate(string name, double least, double most, string help) =>
        Rate(name, ScalarParsers.Number(least, most), null, help);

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

    /// <summary>Has a position carried over to the effect that takes this one's place.</summary>
    public T Keep<T>(T position) where T : IKeptPosition
    {
        positions.Add(position);
        return position;
    }

    /// <summary>Gives each parameter its value for a frame, and tells whether any value has changed and any rate has moved.</summary>
    public (bool Values, bool Rates) MoveTo(in FrameContext frame)
    {
        bool values = false, rates = false;
        foreach (IAnimated parameter in animated)
        {
            bool changed = parameter.MoveTo(frame);
            values |= changed && parameter is not IntegratedRate;
            rates |= changed && parameter is IntegratedRate;
        }
        return (values, rates);
    }

    /// <summary>
    /// Reads one key of an adjusted section, on any thread. The result puts its signal in place, and must run between frames.
    /// Null where the change needs a new effect.
    /// </summary>
    public Action? ReadReplacement(string key, SectionReader adjusted) => replacementReaders.GetValueOrDefault(key)?.Invoke(adjusted);

    /// <summary>Takes over the positions of the same effect's rates: all, or only those that keep their own time.</summary>
    public void ContinueFrom(EffectParameters previous, bool allPositions)
    {
        foreach (var (position, before) in positions.Zip(previous.positions))
        {
            if (allPositions || before.HasOffset)
                position.ContinueFrom(before);
        }
    }

    private static int MixIntegers(int from, int to, float amount) => (int)Math.Round(double.Lerp(from, to, amount));

    private ValueParser<Signal<int>> Integers(int min, int max) =>
        SignalParsers.Number(ScalarParsers.Integer(min, max), number => (int)Math.Round(number), Sources);

    private Animated<float> Number(string name, ValueParser<double> parser, string fallback, string help) => Declare(
        name, SignalParsers.Number(parser.Then(number => (float)number), number => (float)number, Sources), fallback, help,
        signal => new Animated<float>(signal, float.Lerp))!;

    private IntegratedRate? Rate(string name, ValueParser<double> parser, string? fallback, string help)
    {
        IntegratedRate? rate = Declare(name, SignalParsers.Number(parser, number => number, Sources), fallback, help,
            signal => new IntegratedRate(signal, layerStart));
        // An absent rate keeps its place in the list, so that the others still pair up.
        Keep(rate?.Position ?? new ContinuousPosition());
        return rate;
    }

    // Without a fallback the key is optional, and the result is null where it is absent.
    private TParameter? Declare<T, TParameter>(
        string name, ValueParser<Signal<T>> parser, string? fallback, string help, Func<Signal<T>, TParameter> create)
        where TParameter : class, ISignalTarget<T>
    {
        if (ReadFrom(section) is not { } signal)
            return null;
        TParameter parameter = Track(create(signal));
        // An effect may refuse keyframes when it is bound, so those go the long way.
        replacementReaders[name] = adjusted =>
            parameter.IsReplaceable && ReadFrom(adjusted) is { } next and not Keyframes<T> { Values.Length: > 1 }
                ? () => parameter.Replace(next)
                : null;
        return parameter;

        Signal<T>? ReadFrom(SectionReader keys) =>
            fallback is null ? keys.Optional(name, parser, help)?.Value : keys.Get(name, parser, fallback, help);
    }
}
