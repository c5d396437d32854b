using Cascade.Core.Reading;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>One pattern that the chip runs by itself: the fixtures that it is for, and its four registers.</summary>
internal sealed record BreathingPattern(IReadOnlyList<Located<string>> Targets, byte[] Registers)
{
    public const int Patterns = 3;

    private const int MostLoops = 4095;
    private const string Endless = "endless";
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(420);

    private static readonly ValueParser<int> Loops = ScalarParsers.Word(new("integer") { Min = 1, Max = MostLoops, Words = [Endless] }, text =>
        Spelling.Same(text, Endless) ? 0
        : Quantities.TryNumber(text, out _) && Quantities.Integer(text) is >= 1 and <= MostLoops and var loops ? (int)loops
        : throw new BadInputException($"{Spelling.Quote(text)} is not a number of loops; write 1 to {MostLoops}, or {Endless}"));

    // Both are in the order of the chip's codes.
    private enum StartPhase { Rise, Hold, Fall, Rest }

    private enum EndLevel { Dark, Lit }

    public static ValueParser<BreathingPattern> Parser { get; } = NestedParsers.Section(pattern =>
    {
        var targets = pattern.Required("target", NestedParsers.List(ScalarParsers.Text.WithPlace()), "The fixtures of this output that breathe.");
        int rise = pattern.Get("rise", Time("rise", Doublings(8)), "1.68s", "The time from dark to lit: 0.42s, doubled up to 53.76s.");
        int hold = pattern.Get("hold", Time("hold", [default, .. Doublings(8)]), "0s", "The time lit: 0s, or 0.42s doubled up to 53.76s.");
        int fall = pattern.Get("fall", Time("fall", Doublings(8)), "1.68s", "The time from lit to dark: 0.42s, doubled up to 53.76s.");
        int rest = pattern.Get("rest", Time("rest", [default, .. Doublings(10)]), "0s", "The time dark: 0s, or 0.42s doubled to 215.04s.");
        int loops = pattern.Get("loops", Loops, Endless, "How often it breathes.");
        var start = (int)pattern.Get("start", ScalarParsers.Choice<StartPhase>(), "rise", "The part with which it begins.");
        var end = (int)pattern.Get("end", ScalarParsers.Choice<EndLevel>(), "dark", "How it stays after the last loop.");
        return targets is null ? null : new BreathingPattern(targets.Value,
            [(byte)(rise << 5 | hold << 1), (byte)(fall << 5 | rest << 1), (byte)(end << 6 | start << 4 | loops >> 8), (byte)loops]);
    });

    private static TimeSpan[] Doublings(int count) => [.. Enumerable.Range(0, count).Select(power => Shortest * (1 << power))];

    // A time's code is its place among those that the chip has.
    private static ValueParser<int> Time(string phase, TimeSpan[] times) =>
        ScalarParsers.Word(new("time") { Words = [.. times.Select(Seconds)] }, Quantities.Time).Then(time =>
        {
            TimeSpan nearest = times.MinBy(each => (each - time).Duration());
            return nearest == time
                ? Array.IndexOf(times, time)
                : throw new BadInputException($"the chip has no {phase} of {Seconds(time)}; write the nearest, {Seconds(nearest)}");
        });

    private static string Seconds(TimeSpan time) => $"{Quantities.Format(time.TotalSeconds)}s";
}
