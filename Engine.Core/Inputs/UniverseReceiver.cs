using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Joins DMX universes end to end.</summary>
internal abstract class UniverseReceiver(LevelInputSettings settings) : LevelReceiver(settings)
{
    private readonly int size = settings.Universes!.Size;
    private readonly byte[] merged = new byte[Universes.MostChannels];
    private UniverseMerger[] universes = [];

    /// <summary>The universe that holds the input's first channel.</summary>
    public int FirstUniverse { get; } = settings.Universes!.First + (settings.FirstChannel / settings.Universes.Size);

    public int UniverseCount => universes.Length;

    protected override bool HasHadLevels => Array.Exists(universes, universe => universe.LastHeardAt != Never);

    // The channels of the first universe that come before the input's first.
    private int Skipped => Settings.FirstChannel % size;

    protected override void Resize()
    {
        int more = Settings.Universes!.CountFor(Skipped + Channels) - universes.Length;
        universes = [.. universes, .. Enumerable.Range(0, more).Select(_ => new UniverseMerger(Settings.Timeout))];
    }

    protected override bool IsHeard(TimeSpan now)
    {
        foreach (UniverseMerger universe in universes)
        {
            if (universe.IsHeard(now))
                return true;
        }
        return false;
    }

    // Each universe is held by itself, since they time out one after another.
    protected override void Read(Span<byte> levels, TimeSpan now)
    {
        for (int index = 0, from = Skipped; !levels.IsEmpty; index++, from = 0)
        {
            universes[index].Merge(merged, now, Settings.Hold);
            int count = Math.Min(size - from, levels.Length);
            merged.AsSpan(from, count).CopyTo(levels);
            levels = levels[count..];
        }
    }

    protected override (string? Name, string? Sends) Describe(SenderRecord sender) =>
        (sender.Name is "" ? null : sender.Name, InWords("universe", sender.Content));

    protected override string? Explain(SenderRecord sender) => sender.Outcome switch
    {
        PacketOutcome.OtherChannels when sender.Content?.First <= FirstUniverse && sender.Content?.Last == FirstUniverse =>
            $"its universe {FirstUniverse} ends before channel {Skipped + 1}, where this input begins; check 'first-channel'",
        PacketOutcome.OtherChannels => $"it sends {InWords("universe", sender.Content)}, and this input reads "
            + $"{InWords("universe", (FirstUniverse, FirstUniverse + UniverseCount - 1))}; check 'universe' on both",
        PacketOutcome.LowerPriority => "another sender has a higher priority",
        PacketOutcome.TooManySenders => $"its universe has {Limits.SourcesInUniverse} senders already; stop one, or list them in 'from'",
        _ => base.Explain(sender),
    };

    /// <summary>Null if the input does not read the universe.</summary>
    protected UniverseMerger? Find(int universe) =>
        (uint)(universe - FirstUniverse) < UniverseCount ? universes[universe - FirstUniverse] : null;

    /// <summary>Whether so many levels of a universe that is read reach as far as the input's channels.</summary>
    protected bool Reaches(int universe, int levels) => levels > (universe == FirstUniverse ? Skipped : 0);

    protected void Synchronise(int sync)
    {
        foreach (UniverseMerger universe in universes)
            universe.Synchronise(sync);
    }
}
