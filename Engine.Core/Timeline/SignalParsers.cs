using Cascade.Core.Colours;
using Cascade.Core.Reading;

namespace Cascade.Core.Timeline;

/// <summary>Reads a plain value, <c>{keys: {TIME: VALUE, …}, ease, loop}</c> or <c>{follow: NAME, range: [VALUE, VALUE]}</c>.</summary>
internal static class SignalParsers
{
    private const string FollowKey = "follow";

    private static readonly ValueParser<string> Name = ScalarParsers.Word(new("name") { NameOf = "variable" }, name => name);

    /// <summary><paramref name="convert"/> gets a followed number, within the limits of <paramref name="value"/>.</summary>
    public static ValueParser<Signal<T>> Number<T>(ValueParser<T> value, Func<double, T> convert, FollowSources sources)
    {
        var limits = (ScalarSchema)value.Schema;
        return Of(value, sources, name => new ClampedInput<T>(NumberNamed(name, sources), limits.Min!.Value, limits.Max!.Value, convert));
    }

    public static ValueParser<Signal<Colour>> Colour(FollowSources sources) => Of(ColourText.Parser, sources, name =>
        sources.FindColour(name) is { } colour ? new FollowedColour(colour)
        : sources.FindNumber(name) is null ? throw Unfit(name, "a colour", sources)
        : throw new BadInputException($"{Spelling.Quote(name)} is a number; add the colours for its two ends, as in range: [blue, red]"));

    private static ValueParser<Signal<T>> Of<T>(ValueParser<T> value, FollowSources sources, Func<string, Signal<T>> withoutRange)
    {
        ValueParser<Keyframes<T>> keyed = Keyframes.Of(value);
        ValueParser<Signal<T>> followed = NestedParsers.Section(section => ReadFollow(section, value, sources, withoutRange));
        return new(new SignalSchema(value.Schema, keyed.Schema, followed.Schema), node => node switch
        {
            YamlMapping mapping when MeansFollow(mapping) => followed.Parse(node),
            YamlMapping => keyed.Parse(node),
            _ => new Keyframes<T>([0], [value.Parse(node)]),
        });
    }

    private static bool MeansFollow(YamlMapping mapping) =>
        mapping.Entries.Any(entry => Spelling.IsNear(entry.Key.Text, FollowKey) || Spelling.Same(entry.Key.Text, "range"));

    private static Signal<T>? ReadFollow<T>(
        SectionReader section, ValueParser<T> value, FollowSources sources, Func<string, Signal<T>> withoutRange)
    {
        var name = section.Required(FollowKey, Name, "The variable that sets it.");
        var range = section.Optional("range", NestedParsers.List(value).Then(ExactlyTwo),
            "Its values when the followed number is at its least and at its most. Default: the number itself.");
        if (name is null || !section.IsValid)
            return null;
        return section.Diagnostics.Attempt(name.Place, () => range is { Value: [var atMin, var atMax] }
            ? new MappedInput<T>(NumberNamed(name.Value, sources), atMin, atMax)
            : withoutRange(name.Value))?.Value;
    }

    private static IReadOnlyList<T> ExactlyTwo<T>(IReadOnlyList<T> values) => values.Count == 2
        ? values
        : throw new BadInputException("a range has two values; write one for the least and one for the most, as in [20%, 100%]");

    private static NumberInput NumberNamed(string name, FollowSources sources) =>
        sources.FindNumber(name) ?? throw Unfit(name, "a number", sources);

    private static BadInputException Unfit(string name, string wanted, FollowSources sources) => sources.Variables.Find(name) is { } other
        ? new($"{Spelling.Quote(name)} is a {other.Type} variable; name one that is {wanted}")
        : ScalarParsers.Unnamed("variable", name, sources.Names);
}
