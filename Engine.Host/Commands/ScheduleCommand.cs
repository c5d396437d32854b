using System.CommandLine;
using System.Globalization;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using NodaTime;

namespace Cascade.Host.Commands;

internal sealed class ScheduleCommand : CliCommand
{
    private const string Gaps = " At any other time the lights are dark.";

    private readonly Argument<string> file = ShowArgument();
    private readonly Option<LocalDate?> from = ValueOption("--from", "date", DateText.Parse,
        "The first day, as in 2027-06-21. Default: today.");
    private readonly Option<int?> days = ValueOption("--days", "number",
        text => (int)ScalarParsers.InRange(Quantities.Integer(text), 1, Limits.ListedDays), "How many days. Default: 7.");
    private readonly Option<bool> json = JsonOption();

    public ScheduleCommand()
        : base("schedule", "Lists what a show will play, and when.") => Takes(file, from, days, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        using Show show = Load(line.GetRequiredValue(file), environment);
        if (show.Schedule is null)
            environment.Error.WriteLine("This show has no schedule, so it plays the same whenever it runs.");
        Schedule schedule = show.Schedule ?? new(Location.OfThisComputer, []);
        string? otherwise = show.Schedule is null && show.Programmes.Count > 0 ? show.Default.Name : show.Play;

        Location place = schedule.Location;
        LocalDate first = line.GetValue(from) ?? place.DateOf(SystemClock.Instance.GetCurrentInstant());
        LocalDate after = first.PlusDays(line.GetValue(days) ?? 7);
        IEnumerable<ScheduleSlot> slots = schedule.Between(place.InstantOf(first.AtMidnight()), place.InstantOf(after.AtMidnight()));
        List<Row> rows = Rows(slots, otherwise, place, environment.Stop);

        if (line.GetValue(json))
            environment.Out.WriteLine(ToJson(rows));
        else if (rows.Count == 0)
            environment.Out.WriteLine("Nothing plays on these days.");
        else
            TextTable.Write(environment.Out, ["start", "end", "length", "brightness", "play"], rows.Select(Cells));
        if (!line.GetValue(json) && rows.Count > 0)
            environment.Error.WriteLine($"\nTimes are those of {place.Zone.Id}.{(otherwise is null ? Gaps : "")}");
        return ExitStatus.Done;
    }

    // Slots that follow each other and look alike, such as the days of an all-day rule, make one row.
    private static List<Row> Rows(IEnumerable<ScheduleSlot> slots, string? otherwise, Location place, CancellationToken stop)
    {
        List<Row> rows = [];
        foreach (ScheduleSlot slot in slots)
        {
            stop.ThrowIfCancellationRequested();
            if ((slot.Rule?.Play ?? otherwise) is not { } play)
                continue;
            var row = new Row(place.LocalTimeOf(slot.Start), place.LocalTimeOf(slot.End), play, slot.Rule?.Brightness ?? 1);
            if (rows is [.., var last] && (last.End, last.Play, last.Brightness) == (row.Start, row.Play, row.Brightness))
                rows[^1] = last with { End = row.End };
            else
                rows.Add(row);
        }
        return rows;
    }

    private static string[] Cells(Row row) =>
        [Spell(row.Start), Spell(row.End), Quantities.Format(row.End - row.Start), $"{Quantities.Format(row.Brightness * 100)}%", row.Play];

    private static string Spell(DateTimeOffset time) => time.ToString("ddd yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private sealed record Row(DateTimeOffset Start, DateTimeOffset End, string Play, double Brightness);
}
