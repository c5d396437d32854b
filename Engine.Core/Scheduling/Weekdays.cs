using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>Some days of the week, a bit for each from Monday up.</summary>
internal readonly partial record struct Weekdays(int Bits)
{
    private static readonly string[] Names = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    private static readonly string[] Words = [.. Names.Select(name => name[..3]), "weekdays", "weekends"];

    public static Weekdays All { get; } = new(0b111_1111);

    public static ValueParser<Weekdays> Parser { get; } =
        NestedParsers.List(ScalarParsers.Word(new("day") { Words = Words }, Parse)).Then(days =>
            days.Count > 0 ? Union(days) : throw new BadInputException("a rule without days never holds; name some, as in [fri, sat]"));

    /// <summary>Days and ranges of days, with commas between them.</summary>
    public static Weekdays Parse(string text) => Union(text.Split([',', ';'], StringSplitOptions.TrimEntries).Select(ParseRange));

    public static IsoDayOfWeek ParseDay(string word) => IsoDayOfWeek.Monday + IndexOf(word);

    public bool Contains(IsoDayOfWeek day) => (Bits & (1 << (day - IsoDayOfWeek.Monday))) != 0;

    private static Weekdays Union(IEnumerable<Weekdays> days) => new(days.Aggregate(0, (bits, more) => bits | more.Bits));

    private static Weekdays ParseRange(string text) => Through().Split(text.ToLowerInvariant()) switch
    {
        ["weekdays" or "weekday"] => Range(0, 4),
        ["weekends" or "weekend"] => Range(5, 6),
        ["daily"] => All,
        [var day] => new(1 << IndexOf(day)),
        [var first, var last] => Range(IndexOf(first), IndexOf(last)),
        _ => throw new BadInputException(
            $"{Spelling.Quote(text)} is not a range of days; write one like mon..fri, or a list like [mon, wed]"),
    };

    private static Weekdays Range(int first, int last) =>
        Union(Enumerable.Range(first, ((last - first + 7) % 7) + 1).Select(day => new Weekdays(1 << (day % 7))));

    // Two letters tell the days apart, and 'fridays' and 'tues.' are days too.
    private static int IndexOf(string word)
    {
        string stem = word.TrimEnd('.', 's');
        int index = stem.Length < 2 ? -1 : Array.FindIndex(Names, name => name.StartsWith(stem, StringComparison.Ordinal));
        return index >= 0 ? index : throw ScalarParsers.Unknown("day", word, word.Length > 4 ? Names : Words);
    }

    [GeneratedRegex(@"\s*(?:\.\.|[-–]|\sto\s)\s*", RegexOptions.NonBacktracking)]
    private static partial Regex Through();
}
