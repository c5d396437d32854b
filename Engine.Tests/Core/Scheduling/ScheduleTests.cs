using System.Text.Json;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using CsCheck;
using NodaTime;
using static Cascade.Tests.Core.Scheduling.Plan;

namespace Cascade.Tests.Core.Scheduling;

public sealed class ScheduleTests
{
    private const string Sydney = "location: {timezone: australia/sydney}";

    [Theory]
    [InlineData(Berlin, "2026-03-29", "2026-03-29T03:00+02:00 2026-03-29T04:00+02:00 red")]
    [InlineData(Berlin, "2026-10-25", "2026-10-25T02:30+02:00 2026-10-25T04:00+01:00 red")]
    [InlineData(Sydney, "2026-10-04", "2026-10-04T03:00+11:00 2026-10-04T04:00+11:00 red")]
    [InlineData(Sydney, "2026-04-05", "2026-04-05T02:30+11:00 2026-04-05T04:00+10:00 red")]
    public void A_skipped_time_is_the_end_of_the_gap_and_a_repeated_one_is_its_first(string location, string day, string row) =>
        Expect(Slots(location, day, 1, "play: red, from: 02:30, to: 04:00"), row);

    [Fact]
    public void A_rule_that_lies_wholly_in_the_skipped_hour_is_empty() =>
        Assert.Empty(Slots(Berlin, "2026-03-29", 1, "play: red, from: 02:10, to: 02:50"));

    [Fact]
    public void A_day_that_has_no_midnight_begins_at_one() =>
        Expect(Slots("location: {timezone: America/Havana}", "2026-03-07", 3, "play: red, days: sunday"),
            "2026-03-08T01:00-04:00 2026-03-09T00:00-04:00 red");

    [Fact]
    public void Days_and_dates_name_the_day_on_which_a_rule_starts() =>
        Expect(Slots(Utc, "2026-12-29", 6, "play: red, from: 23:00, to: 02:00, dates: 12-31..01-02, days: [thu, sat]"),
            "2026-12-31T23:00Z 2027-01-01T02:00Z red", "2027-01-02T23:00Z 2027-01-03T02:00Z red");

    [Theory]
    [InlineData("02-29", 2027, 0)]
    [InlineData("02-29", 2028, 1)]
    [InlineData("02-27..02-29", 2027, 2)]
    [InlineData("02-29..03-02", 2027, 2)]
    [InlineData("12-01..01-06", 2027, 37)]
    [InlineData("[24 Dec, December 31, 1-1]", 2027, 3)]
    [InlineData("2027-12-30..2028-01-03", 2028, 3)]
    [InlineData("2027-12-30..2028-01-03", 2029, 0)]
    public void Dates_hold_on_so_many_days_of_a_year(string dates, int year, int days) =>
        Assert.Equal(days, Slots(Utc, $"{year}-01-01", 365, $"play: red, dates: {dates}").Length);

    [Fact]
    public void A_rule_that_resumes_after_a_higher_one_counts_from_its_own_start()
    {
        ScheduleSlot[] slots = Slots(Utc, "2027-05-01", 1, "play: blue, from: 20:00, to: 21:00", "play: red, from: 18:00");
        Expect(slots,
            "2027-05-01T18:00Z 2027-05-01T20:00Z red", "2027-05-01T20:00Z 2027-05-01T21:00Z blue",
            "2027-05-01T21:00Z 2027-05-02T00:00Z red");
        Assert.Equal(Time("2027-05-01T18:00Z"), slots[2].Origin);
    }

    [Theory]
    [InlineData("from: 18:00, to: 22:00", "2027-04-30T22:00Z")]
    [InlineData("dates: 12-24", "2026-12-25T00:00Z")]
    [InlineData("dates: 2040-01-01", "2026-01-01T00:00Z")]
    public void Between_rules_time_counts_from_the_end_of_the_last(string rule, string origin)
    {
        using Show show = Yaml.Load(Text(Utc, $"play: red, {rule}"));
        Assert.Equal(Time(origin), show.Schedule!.At(Time("2027-05-01T00:30Z")).Current.Origin);
        Assert.Equal(Time(origin), show.Schedule.At(Time("2027-05-01T17:00Z")).Current.Origin);
    }

    [Fact]
    public void Any_clock_rules_agree_with_trying_them_in_order_hour_by_hour() =>
        Gen.Select(Gen.Int[0, 23], Gen.Int[0, 23], Gen.Enum<DayOfWeek>()).Array[1, 12].Check(rules =>
        {
            ScheduleSlot[] slots = Slots(Utc, "2027-01-01", 8, [.. rules.Select((rule, rank) =>
                $"play: red, from: {rule.Item1}:00, to: {rule.Item2}:00, days: {rule.Item3}, fade: {rank}")]);
            for (DateTime hour = new(2027, 1, 1, 0, 0, 0, DateTimeKind.Utc); hour.Day < 9; hour = hour.AddHours(1))
            {
                int expected = Array.FindIndex(rules, rule => Enumerable.Range(0, ((rule.Item2 - rule.Item1 + 23) % 24) + 1)
                    .Any(ago => hour.AddHours(-ago) is var start && start.Hour == rule.Item1 && start.DayOfWeek == rule.Item3));
                Instant now = Instant.FromDateTimeUtc(hour);
                Assert.Equal(expected, slots.SingleOrDefault(slot => slot.Start <= now && now < slot.End).Rule?.Fade.Seconds ?? -1);
            }
        }, count: 30);

    [Fact]
    public void A_rule_for_each_minute_of_the_day_is_no_trouble()
    {
        string[] rules = [.. Enumerable.Range(0, 1440).Reverse().Select(minute => $"play: red, from: {minute / 60}:{minute % 60:00}")];
        ScheduleSlot[] slots = Slots(Utc, "2027-01-01", 10, rules);
        Assert.Equal(14_400, slots.Length);
        Assert.All(slots, slot => Assert.Equal(Duration.FromMinutes(1), slot.End - slot.Origin));
    }

    [Fact]
    public void The_command_lists_the_fallback_and_joins_days_that_look_alike()
    {
        using var folder = new Folder();
        string file = folder.WriteShow(Text(Berlin, "play: red, days: weekends, brightness: 60%"), "play: blue");
        string[] line = ["schedule", file, "--from", "2026-03-27", "--days", "3"];

        Assert.Equal(
            """
            START                    END                      LENGTH  BRIGHTNESS  PLAY
            Fri 2026-03-27 00:00:00  Sat 2026-03-28 00:00:00  1d      100%        blue
            Sat 2026-03-28 00:00:00  Mon 2026-03-30 00:00:00  1d23h   60%         red

            """, Cli.Run(line).Out);
        JsonElement weekend = JsonElement.Parse(Cli.Run([.. line, "--json"]).Out)[1];
        Assert.Equal(["2026-03-28T00:00:00+01:00", "2026-03-30T00:00:00+02:00", "red"],
            ((string[])["start", "end", "play"]).Select(key => weekend.GetProperty(key).GetString()));
    }

    [Theory]
    [InlineData("--from", "01/02/2027", "like 2027-06-21")]
    [InlineData("--from", "9999-12-31", "1900 to 2999")]
    [InlineData("--days", "0", "from 1 to")]
    public void The_command_refuses_a_bad_option(string option, string value, string message)
    {
        Cli result = Cli.Run("schedule", "show.yaml", option, value);
        Assert.Equal(2, result.Status);
        Assert.Contains(message, result.Error);
    }
}
