using Cascade.Core.Reading;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>One entry of <c>breathing</c>: a pattern, and the fixtures that follow it.</summary>
internal sealed record BreathingKeys(IReadOnlyList<Located<string>> Targets, BreathingPattern Pattern)
{
    private const string Endless = "endless";
    private const int MaxLoops = BreathingPattern.MaxLoops;

    private static readonly ValueParser<int?> Loops = ScalarParsers.Word<int?>(
        new("integer") { Min = 1, Max = MaxLoops, Words = [Endless] },
        text => Spelling.Same(text, Endless) ? null
            : Quantities.TryNumber(text, out _) && Quantities.Integer(text) is >= 1 and <= MaxLoops and var loops ? (int)loops
            : throw new BadInputException($"{Spelling.Quote(text)} is not a number of loops; write 1 to {MaxLoops}, or {Endless}"));

    private enum EndLevel { Dark, Lit }

    public static ValueParser<BreathingKeys> Parser { get; } = NestedParsers.Section(keys =>
    {
        var targets =
            keys.Required("target", NestedParsers.List(ScalarParsers.Text.WithPlace()), "The fixtures of this output that breathe.");
        TimeSpan Time(string phase, TimeSpan[] times, string fallback, string help) =>
            keys.Get(phase, TimeParser(phase, times), fallback, help);
        var pattern = new BreathingPattern
        {
            Rise = Time("rise", BreathingPattern.RampTimes, "1.68s", "The time from dark to lit: 0.42s, doubled up to 53.76s."),
            Hold = Time("hold", BreathingPattern.HoldTimes, "0s", "The time lit: 0s, or 0.42s doubled up to 53.76s."),
            Fall = Time("fall", BreathingPattern.RampTimes, "1.68s", "The time from lit to dark: 0.42s, doubled up to 53.76s."),
            Rest = Time("rest", BreathingPattern.RestTimes, "0s", "The time dark: 0s, or 0.42s doubled to 215.04s."),
            Loops = keys.Get("loops", Loops, Endless, "How often it breathes."),
            Start = keys.Get("start", ScalarParsers.Choice<BreathingPhase>(), "rise", "The part with which it begins."),
            EndsLit = keys.Get("end", ScalarParsers.Choice<EndLevel>(), "dark", "How it stays after the last loop.") == EndLevel.Lit,
        };
        return targets is null ? null : new BreathingKeys(targets.Value, pattern);
    });

    private static ValueParser<TimeSpan> TimeParser(string phase, TimeSpan[] times) =>
        ScalarParsers.Word(new("time") { Words = [.. times.Select(Seconds)] }, Quantities.Time).Then(time =>
            BreathingPattern.Nearest(times, time) is var nearest && nearest == time
                ? time
                : throw new BadInputException($"the chip has no {phase} of {Seconds(time)}; write the nearest, {Seconds(nearest)}"));

    private static string Seconds(TimeSpan time) => $"{Quantities.Format(time.TotalSeconds)}s";
}
