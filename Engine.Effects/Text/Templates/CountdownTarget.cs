using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using NodaTime;
using NodaTime.Text;

namespace Cascade.Effects.Text.Templates;

/// <summary>A time of day: on one <c>Date</c>, on a day of every year, or with neither on every day.</summary>
internal sealed partial record CountdownTarget(TimeOfDay Time, LocalDate? Date = null, AnnualDate? EveryYear = null)
{
    // "December 24 2027" has three words.
    private const int MostWordsInDate = 3;

    private static readonly LocalDatePattern[] WithoutYear = DateText.Patterns("M-d", "d MMM", "d MMMM", "MMM d", "MMMM d");

    public static ValueParser<CountdownTarget> Parser { get; } = ScalarParsers.Word(new("text"), Parse);

    public static CountdownTarget Parse(string text)
    {
        string[] words = WordBreak().Split(text);
        for (int inDate = Math.Min(words.Length, MostWordsInDate); inDate > 0; inDate--)
        {
            string date = string.Join(' ', words[..inDate]), time = inDate < words.Length ? string.Join(' ', words[inDate..]) : "midnight";
            if (DateText.TryParse(date) is not null)
                return new(TimeOfDay.Parse(time), Date: DateText.Parse(date));
            if (DateText.Match(WithoutYear, date) is { } day)
                return new(TimeOfDay.Parse(time), EveryYear: new(day.Month, day.Day));
        }
        try
        {
            return new(TimeOfDay.Parse(text));
        }
        catch (BadInputException)
        {
            throw new BadInputException($"{Spelling.Quote(text)} is neither a date nor a time of day; "
                + "write it like 2027-12-24 18:00, 12-25 for every year, or 18:00 or sunset for every day");
        }
    }

    /// <summary>With a <see cref="Date"/> it may be past.</summary>
    public Instant FirstAfter(Instant moment, GeoLocation location)
    {
        if (Date is { } once)
            return Time.On(once, location).At;
        // An offset from the sun may carry yesterday's time into today.
        LocalDate yesterday = location.DateOf(moment).PlusDays(-1);
        for (int i = 0; ; i++)
        {
            if (Time.On(EveryYear?.InYear(yesterday.Year + i) ?? yesterday.PlusDays(i), location).At is var at && at > moment)
                return at;
        }
    }

    [GeneratedRegex(@"\s+|(?<=[0-9])T(?=[0-9])")]
    private static partial Regex WordBreak();
}
