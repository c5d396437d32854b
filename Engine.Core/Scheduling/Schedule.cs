using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>A span in which one occurrence of a rule wins, or no rule holds. Show time counts from <c>Origin</c>.</summary>
internal readonly record struct ScheduleSlot(Instant Start, Instant End, ScheduleRule? Rule, Instant Origin);

/// <summary>What plays when, by the calendar and the sun, for as long as the same is heard.</summary>
internal sealed class Schedule(GeoLocation location, IReadOnlyList<ScheduleRule> rules, SoundCondition heard = SoundCondition.Silence)
{
    // With the longest offsets, an occurrence lies within this many days of its date.
    private const int Reach = 3;

    private static readonly Duration Day = Duration.FromDays(1);

    // Far enough to see the next 29 February.
    private static readonly Duration Horizon = Duration.FromDays(4 * 366);

    public GeoLocation Location => location;

    public IReadOnlyList<ScheduleRule> Rules => rules;

    public bool DependsOnSound { get; } = rules.Any(rule => rule.When is not null);

    /// <summary>Reads the <c>schedule</c> of a show or a zone; null if it has no rules, or the location has errors.</summary>
    public static Schedule? Read(SectionReader section, ValueParser<string> programme, GeoLocation? location, bool isTopLevel)
    {
        var ruleParser = NestedParsers.Section(rule => ScheduleRule.Read(rule, programme, location, isTopLevel)).WithPlace();
        var rules = section.Optional("schedule", NestedParsers.List(ruleParser, Limits.Rules),
            "What plays when. The first rule that holds wins.")?.Value;
        if (location is null || rules is null or [])
            return null;
        new UnreachableRuleCheck(rules).Warn(section.Diagnostics);
        return new(location, [.. rules.Select(rule => rule.Value)]);
    }

    public Schedule While(SoundCondition condition) => condition == heard ? this : new(location, rules, condition);

    /// <summary>The slot from an instant on, and the one after it unless nothing changes for years.</summary>
    public (ScheduleSlot Current, ScheduleSlot? Next) At(Instant now)
    {
        ScheduleSlot[] slots = [.. Between(now, now + Horizon).Take(2)];
        // Always as in silence, or what plays between the rules would start again at every sound.
        ScheduleSlot current =
            slots[0].Rule is null ? slots[0] with { Origin = While(SoundCondition.Silence).EndOfLastRule(now) } : slots[0];
        return (current, slots.Length > 1 ? slots[1] : null);
    }

    /// <summary>Slots that fill a span, in order. Where no rule holds, the origin is the slot's own start.</summary>
    public IEnumerable<ScheduleSlot> Between(Instant from, Instant to)
    {
        ScheduleSlot? open = null;
        foreach (ScheduleSlot piece in Pieces(from, to))
        {
            if (open is { } slot && ReferenceEquals(slot.Rule, piece.Rule) && (slot.Rule is null || slot.Origin == piece.Origin))
            {
                open = slot with { End = piece.End };
                continue;
            }
            if (open is { } whole)
                yield return whole;
            open = piece;
        }
        if (open is { } last)
            yield return last;
    }

    // Sweeps through the occurrences, stopping wherever the winner might change, and at least once a day to take in more.
    private IEnumerable<ScheduleSlot> Pieces(Instant from, Instant to)
    {
        PriorityQueue<(int Rank, Interval Span), Instant> waiting = new();
        PriorityQueue<Interval, (int Rank, Instant Start)> holding = new();
        LocalDate date = location.DateOf(from).PlusDays(-Reach);
        for (Instant now = from, end; now < to; now = end)
        {
            for (LocalDate last = location.DateOf(now).PlusDays(Reach); date <= last; date = date.PlusDays(1))
            {
                for (int rank = 0; rank < rules.Count; rank++)
                {
                    if ((rules[rank].When ?? heard) == heard && rules[rank].On(date) is { } span)
                        waiting.Enqueue((rank, span), span.Start);
                }
            }
            for (; waiting.TryPeek(out var due, out Instant start) && start <= now; waiting.Dequeue())
                holding.Enqueue(due.Span, (due.Rank, start));
            while (holding.TryPeek(out Interval over, out _) && over.End <= now)
                holding.Dequeue();

            end = Instant.Min(Instant.Min(to, now + Day), waiting.TryPeek(out _, out Instant next) ? next : to);
            yield return holding.TryPeek(out Interval best, out var winner)
                ? new(now, end = Instant.Min(end, best.End), rules[winner.Rank], winner.Start)
                : new(now, end, null, now);
        }
    }

    // The search stops at a New Year, not some days back, so that computers that start at different times still agree.
    private Instant EndOfLastRule(Instant now)
    {
        return Since(now - (7 * Day)) ?? Since(NewYear()) ?? NewYear();

        Instant NewYear() => Instant.FromUtc(now.InUtc().Year - 1, 1, 1, 0, 0);
        Instant? Since(Instant from) => Between(from, now).Where(slot => slot.Rule is not null).Max(slot => (Instant?)slot.End);
    }
}
