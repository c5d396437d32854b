using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>A time by the sun and an offset from it; without an event, the time on the clock, from 0 to 24 hours.</summary>
internal readonly partial record struct TimeOfDay(SunEvent? Event, TimeSpan Offset)
{
    private static readonly TimeSpan LongestOffset = TimeSpan.FromHours(12);

    public static ValueParser<TimeOfDay> Parser { get; } =
        ScalarParsers.Word(new("time of day") { Words = [.. SunEvent.ByName.Keys] }, Parse);

    public static TimeOfDay Parse(string text) => text.ToLowerInvariant() switch
    {
        "midnight" => new(null, TimeSpan.Zero),
        "noon" or "midday" => new(null, TimeSpan.FromHours(12)),
        _ when Clock().Match(text) is { Success: true } clock => OnTheClock(clock),
        _ when WordAndOffset().Match(text) is { Success: true } words => ByTheSun(words),
        _ => throw NotATime(text),
    };

    public DailyOccurrence On(LocalDate date, GeoLocation location)
    {
        if (Event is not { } wanted)
            return new(location.InstantOf(date.AtMidnight().PlusTicks(Offset.Ticks)));
        // Without an event there is nothing to be early or late for, and an offset would cut a hole in the polar night.
        DailyOccurrence moment = location.Find(wanted, date);
        return moment.Passing == SunCrossing.Happens ? new(moment.At + Duration.FromTimeSpan(Offset)) : moment;
    }

    private static TimeOfDay OnTheClock(Match clock)
    {
        var (hour, minute, second) = (Part("hour"), Part("minute"), Part("second"));
        Group half = clock.Groups["half"];
        if (half.Success ? hour is 0 or > 12 : !clock.Groups["minute"].Success)
            throw NotATime(clock.Value);
        var time = new TimeSpan(half.Success ? (hour % 12) + (half.Value is "p" or "P" ? 12 : 0) : hour, minute, second);
        return minute < 60 && second < 60 && time <= TimeSpan.FromDays(1) ? new(null, time) : throw NotATime(clock.Value);

        int Part(string name) => clock.Groups[name].Success ? (int)Quantities.Integer(clock.Groups[name].Value) : 0;
    }

    private static TimeOfDay ByTheSun(Match words)
    {
        string name = words.Groups["word"].Value, amount = words.Groups["amount"].Value;
        if (!SunEvent.ByName.TryGetValue(name, out SunEvent wanted))
            throw ScalarParsers.Unknown("time of day", name, SunEvent.ByName.Keys);
        // Elsewhere a bare number is seconds, but whoever writes sunset-30 means minutes.
        if (Quantities.TryNumber(amount, out double bare) && bare != 0)
            throw new BadInputException($"the offset in {Spelling.Quote(words.Value)} needs a unit; write it like {name}-30m or {name}+1h");
        TimeSpan offset = amount.Length == 0 ? TimeSpan.Zero : Quantities.Time(amount);
        return offset <= LongestOffset
            ? new(wanted, words.Groups["sign"].Value == "+" ? offset : -offset)
            : throw new BadInputException(
                $"{Spelling.Quote(words.Value)} is too far from {name}; write {Quantities.Format(LongestOffset)} or less");
    }

    private static BadInputException NotATime(string text) =>
        new($"{Spelling.Quote(text)} is not a time of day; write it like 18:30, 6:30 pm, sunrise or sunset-30m");

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})(?:[:.h](?<minute>[0-9]{2})(?::(?<second>[0-9]{2}))?)?\s*(?:(?<half>[ap])\.?\s?m\.?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(?<word>[A-Za-z]+)(?:\s*(?<sign>[-+−–])\s*(?<amount>\S.*))?$")]
    private static partial Regex WordAndOffset();
}
