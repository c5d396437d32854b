using System.CommandLine;
using System.Globalization;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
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
    private readonly Option<string?> zoneName =
        new("--zone") { Description = "List this zone. Default: the top level.", HelpName = "name" };
    private readonly Option<bool> json = JsonOption();

    public ScheduleCommand()
        : base("schedule", "Lists what a show will play, and when.") => Takes(file, from, days, zoneName, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        using Show show = Load(line.GetRequiredValue(file), environment);
        LocalDate first = line.GetValue(from) ?? show.Location.DateOf(environment.Clock.WallTime);
        var span = new Interval(
            show.Location.InstantOf(first.AtMidnight()), show.Location.InstantOf(first.PlusDays(line.GetValue(days) ?? 7).AtMidnight()));
        Zone asked = show.ZoneNamed(line.GetValue(zoneName));
        // The table has room for every zone; the JSON is one list.
        Zone[] zones = line.GetValue(json) || asked.Name is not null ? [asked] : [asked, .. show.Zones];
        if (zones.All(zone => zone.Schedule is null))
            environment.Error.WriteLine($"This {(asked.Name is null ? "show" : "zone")} has no schedule, so it always plays the same.");

        if (line.GetValue(json))
            environment.Out.WriteLine(ToJson(Rows(asked, span, show.Location, environment.Stop)));
        else
            WriteTables(show, zones, span, environment);
        return ExitStatus.Done;
    }

    private static void WriteTables(Show show, Zone[] zones, Interval span, HostEnvironment environment)
    {
        bool hasRows = false;
        foreach (Zone zone in zones)
        {
            if (zones.Length > 1)
                environment.Out.WriteLine(zone.Name is null ? "Top level:" : $"\nZone {Spelling.Quote(zone.Name)}:");
            List<Row> rows = Rows(zone, span, show.Location, environment.Stop);
            if (rows.Count == 0)
                environment.Out.WriteLine("Nothing plays on these days.");
            else
                TextTable.Write(environment.Out, ["start", "end", "length", "brightness", "play"], rows.Select(Cells));
            hasRows |= rows.Count > 0;
        }
        bool hasGaps = zones.Any(zone => zone.PlayedWithoutRule is null || zone.Schedule?.Rules.Any(rule => rule.Play is null) == true);
        if (hasRows)
            environment.Error.WriteLine($"\nTimes are those of {show.Location.TimeZone.Id}.{(hasGaps ? Gaps : "")}");
        if (zones[0].Name is not null && Rows(show.TopLevel, span, show.Location, environment.Stop).Any(row => row.Takeover == true))
            environment.Error.WriteLine("At times the top level takes over; list it without --zone.");
    }

    // Slots that follow each other and look alike, such as the days of an all-day rule, make one row.
    private static List<Row> Rows(Zone zone, Interval span, GeoLocation place, CancellationToken stop)
    {
        List<Row> rows = [];
        foreach (ScheduleSlot slot in (zone.Schedule ?? new(place, [])).Between(span.Start, span.End))
        {
            stop.ThrowIfCancellationRequested();
            if ((slot.Rule is { } rule ? rule.Play : zone.PlayedWithoutRule) is not { } play)
                continue;
            var row = new Row(place.LocalTimeOf(slot.Start), place.LocalTimeOf(slot.End), play, slot.Rule?.Brightness ?? 1)
            {
                Takeover = slot.Rule?.Takeover == true ? true : null,
            };
            if (rows is [.., var last] && last with { Start = last.End, End = row.End } == row)
                rows[^1] = last with { End = row.End };
            else
                rows.Add(row);
        }
        return rows;
    }

    private static string[] Cells(Row row) =>
    [
        Format(row.Start), Format(row.End), Quantities.Format(row.End - row.Start), $"{Quantities.Format(row.Brightness * 100)}%",
        row.Takeover == true ? $"{row.Play} (takeover)" : row.Play,
    ];

    private static string Format(DateTimeOffset time) => time.ToString("ddd yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private sealed record Row(DateTimeOffset Start, DateTimeOffset End, string Play, double Brightness)
    {
        /// <summary>Null, and so left out of the JSON, unless it is true.</summary>
        public bool? Takeover { get; init; }
    }
}
