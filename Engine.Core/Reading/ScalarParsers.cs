namespace Cascade.Core.Reading;

/// <summary>Parsers of single values.</summary>
internal static class ScalarParsers
{
    /// <summary>Text exactly as written, with its place in the file.</summary>
    public static ValueParser<YamlScalar> Verbatim { get; } = new(new ScalarSchema("text"), node =>
    {
        YamlScalar text = AsScalar(node);
        YamlMistakes.WarnIfCutShort(text);
        return text;
    });

    public static ValueParser<string> Text { get; } = Verbatim.Then(text => text.Text.Trim());

    public static ValueParser<double> Fraction { get; } = Word(new("fraction") { Min = 0, Max = 1 }, Quantities.Fraction);

    public static ValueParser<TimeSpan> Time { get; } = Word(new("time"), Quantities.Time);

    public static ValueParser<double> Milliamps { get; } = Word(new("current"), Quantities.Milliamps);

    public static ValueParser<double> Ohms { get; } = Word(new("resistance"), Quantities.Ohms);

    public static ValueParser<bool> Switch { get; } = Word(new("switch"), text => text.ToLowerInvariant() switch
    {
        "true" or "on" or "yes" => true,
        "false" or "off" or "no" => false,
        _ => throw new BadInputException($"{Spelling.Quote(text)} is not a switch; write true or false"),
    });

    /// <summary>The path of a file named relative to the one being read, which is noted so that a change to it reloads the show.</summary>
    public static ValueParser<string> File { get; } =
        new(new ScalarSchema("file"), node => FilePaths.Resolve(Verbatim.Parse(node)));

    /// <summary>A value that is written as one word or number; <paramref name="parse"/> gets it trimmed.</summary>
    public static ValueParser<T> Word<T>(ScalarSchema schema, Func<string, T> parse) =>
        new(schema, node => parse(AsScalar(node).Text.Trim()));

    public static ValueParser<double> Number(double min, double max, string? unit = null) =>
        Word(new("number") { Min = min, Max = max, Unit = unit }, text => ParseNumber(text, min, max, unit));

    public static double ParseNumber(string text, double min, double max, string? unit = null) =>
        InRange(NumberIn(text, unit, Math.Max(max, -min)), min, max);

    public static ValueParser<int> Integer(int min, int max) =>
        Word(new("integer") { Min = min, Max = max }, text => (int)InRange(Quantities.Integer(text), min, max));

    public static ValueParser<T> Choice<T>() where T : struct, Enum =>
        Choice("choice", [.. Enum.GetValues<T>().Select(member => (Spelling.Of(member), member))]);

    /// <summary>One of some fixed words. <paramref name="what"/> completes "unknown …".</summary>
    public static ValueParser<T> Choice<T>(string what, params IReadOnlyList<(string Word, T Value)> choices) =>
        Word(new("choice") { Words = [.. choices.Select(choice => choice.Word)] }, text =>
            choices.FirstOrDefault(choice => Spelling.Same(choice.Word, text)) is (not null, var value)
                ? value
                : throw Unknown(what, text, choices.Select(choice => choice.Word)));

    /// <summary>The thing of a name, in any letter case. Throws <see cref="Unknown"/> if there is none.</summary>
    public static T Pick<T>(string what, string name, IEnumerable<T> things, Func<T, string> nameOf)
        where T : class =>
        things.FirstOrDefault(thing => Spelling.Same(nameOf(thing), name)) ?? throw Unknown(what, name, things.Select(nameOf));

    /// <summary>
    /// The name of something under one of the show's top-level <paramref name="keys"/>, which need not have been read yet. It is given as
    /// its definition spells it.
    /// </summary>
    public static ValueParser<string> NameUnder(YamlMapping show, string what, params string[] keys)
    {
        var names = keys.SelectMany(show.EntriesUnder).Select(entry => entry.Key.Text).ToHashSet(Spelling.Comparer);
        return Word(new("name") { NameOf = what }, name =>
            names.TryGetValue(name, out string? spelt) ? spelt : throw Unnamed(what, name, names));
    }

    public static BadInputException Unknown(string what, string word, IEnumerable<string> known) =>
        new($"unknown {what} {Spelling.Quote(word)}; {Spelling.Suggest(word, known)}");

    /// <summary>As <see cref="Unknown"/>, for a name that the show itself should have given.</summary>
    public static BadInputException Unnamed(string what, string name, IEnumerable<string> known) =>
        new(Unknown(what, name, known).Message) { IsAboutMissing = true };

    private static YamlScalar AsScalar(YamlNode node) => node switch
    {
        YamlScalar { Absent: true } absent => throw new BadInputException(YamlMistakes.WhyAbsent(absent)),
        YamlScalar scalar => scalar,
        YamlList => throw new BadInputException("one value belongs here, not a list; remove the brackets, or quote the text"),
        YamlMapping keyed when keyed.Find("keys") is not null => throw new BadInputException("this cannot be keyframed; write one value"),
        YamlMapping keyed when keyed.Find("follow") is not null =>
            throw new BadInputException("this cannot follow anything; write one value"),
        _ => throw new BadInputException("one value belongs here, not keys; check the indentation, or quote the text"),
    };

    private static double NumberIn(string text, string? unit, double most)
    {
        if (unit is null)
            return text.EndsWith('%') ? Quantities.Number(text[..^1], most * 100, "%") / 100 : Quantities.Number(text, most);
        string[] spellings = unit == "degrees" ? [unit, "deg", "°"] : [unit];
        string written = Array.Find(spellings, each => text.EndsWith(each, StringComparison.OrdinalIgnoreCase)) ?? "";
        return Quantities.Number(text[..^written.Length], most);
    }

    public static double InRange(double value, double min, double max) => value >= min && value <= max
        ? value
        : throw new BadInputException(
            $"{Quantities.Format(value)} is out of range; write a number from {Quantities.Format(min)} to {Quantities.Format(max)}");
}
