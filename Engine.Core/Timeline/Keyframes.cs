using Cascade.Core.Reading;

namespace Cascade.Core.Timeline;

/// <summary>Values at rising times. A constant is a single key.</summary>
internal sealed record Keyframes<T>(long[] Ticks, T[] Values, Ease Ease = Ease.Linear, bool Loop = false) : Signal<T>
{
    public override IReadOnlyList<T> Bounds => Values;

    public override T At(in FrameContext frame, Interpolation<T> mix)
    {
        if (Values is [var constant])
            return constant;
        var (key, fraction) = Locate(Wrap(frame.Time).Ticks);
        return fraction == 0 ? Values[key] : mix(Values[key], Values[key + 1], (float)Ease.Progress(fraction));
    }

    /// <summary>How many whole loops lie before a time, and the ticks since the last of them.</summary>
    public (long Loops, long Ticks) Wrap(TimeSpan time) => Loop && Ticks[^1] > 0 ? Math.DivRem(time.Ticks, Ticks[^1]) : (0, time.Ticks);

    /// <summary>The last key at or before a wrapped time, and how far it is to the next, from 0 to 1; 0 outside the keys.</summary>
    public (int Key, double Fraction) Locate(long ticks)
    {
        int found = Array.BinarySearch(Ticks, ticks), key = found >= 0 ? found : ~found - 1;
        return key < 0 || key == Ticks.Length - 1
            ? (Math.Max(key, 0), 0)
            : (key, (double)(ticks - Ticks[key]) / (Ticks[key + 1] - Ticks[key]));
    }
}

internal static class Keyframes
{
    /// <summary>Reads <c>{keys: {TIME: VALUE, …}, ease, loop}</c>.</summary>
    public static ValueParser<Keyframes<T>> Of<T>(ValueParser<T> value) => NestedParsers.Section(section =>
    {
        var byTime = new ValueParser<Keyframes<T>>(new NamedItemsSchema(value.Schema), node => ReadKeys(node, value));
        var keys = section.Required("keys", byTime, "Values by scene time, as in {0s: 0, 2s: 1}.");
        Ease ease = section.Get("ease", ScalarParsers.Choice<Ease>(), "linear", "How the value moves between keys.");
        bool loop = section.Get("loop", ScalarParsers.Switch, "false", "Start again at the last key, instead of holding it.");
        return keys is null ? null : keys.Value with { Ease = ease, Loop = loop };
    });

    private static Keyframes<T> ReadKeys<T>(YamlNode node, ValueParser<T> parser)
    {
        IReadOnlyList<YamlEntry> entries = NestedParsers.AsMapping(node).Entries;
        if (entries.Count == 0)
            throw new BadInputException("there are no keys; write some, as in {0s: 0, 2s: 1}");
        var keys = new SortedDictionary<long, T>();
        foreach (YamlEntry entry in entries)
        {
            if (YamlMistakes.WhyStray(entry) is { } stray)
            {
                node.Diagnostics.Error(entry.Key.Place, stray);
                continue;
            }
            var (time, value) = (entry.Key.Read(ScalarParsers.Time), entry.Value.Read(parser));
            if (time is not null && value is not null && !keys.TryAdd(time.Value.Ticks, value.Value))
                node.Diagnostics.Error(time.Place, $"there is already a key at {Quantities.Format(time.Value)}; remove one");
        }
        return keys.Count == entries.Count ? new([.. keys.Keys], [.. keys.Values]) : throw BadInputException.AlreadyReported();
    }
}
