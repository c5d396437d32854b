namespace Cascade.Core.Inputs;

/// <summary>Receives channel levels.</summary>
internal abstract class LevelReceiver(LevelInputSettings settings) : InputReceiver(settings)
{
    public new LevelInputSettings Settings { get; } = settings;

    protected sealed override bool HasHeldPicture => Settings.Hold && HasHadLevels;

    protected abstract bool HasHadLevels { get; }

    /// <summary>Channels that nobody sends are 0. False without a signal, unless the last picture is held.</summary>
    public bool TryRead(Span<byte> levels, TimeSpan now)
    {
        lock (Gate)
        {
            if (!IsHeard(now) && !HasHeldPicture)
                return false;
            Read(levels, now);
            return true;
        }
    }

    /// <summary>As in "universe 3" or "channels 1 to 90".</summary>
    protected static string? InWords(string noun, (long First, long Last)? range) => range switch
    {
        null => null,
        var (first, last) => first == last ? $"{noun} {first}" : $"{noun}s {first} to {last}",
    };

    protected abstract void Read(Span<byte> levels, TimeSpan now);
}
