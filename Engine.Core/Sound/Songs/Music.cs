using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Songs;

/// <summary>The <c>music</c> of a scene or a playlist. <c>Delay</c> adds to the show's, and <c>Volume</c> multiplies the show's.</summary>
internal sealed record Music(Song Song, TimeSpan Delay = default, float Volume = 1, bool Loops = false)
{
    /// <summary>Once through.</summary>
    public TimeSpan Length => Song.Analysis.Length;

    public bool PlaysAfter(TimeSpan time) => Loops || time < Length;

    public SoundSnapshot SoundAt(TimeSpan time) => Song.SoundAt(time - StartOfRepeat(time));

    /// <summary>Where it stands at a programme's <paramref name="time"/>, having first started at <paramref name="start"/>.</summary>
    public MusicPlacement Place(TimeSpan start, TimeSpan time, float gain = 1) => new(this, start + StartOfRepeat(time - start), gain);

    private TimeSpan StartOfRepeat(TimeSpan time) => Loops ? new(time.Ticks - (time.Ticks % Length.Ticks)) : TimeSpan.Zero;
}

/// <summary>Music within a scene or playlist: the time at which it starts, and how far it is faded in, from 0 to 1.</summary>
internal readonly record struct MusicPlacement(Music Music, TimeSpan Start, float Gain)
{
    public TimeSpan End => Start + Music.Length;
}

/// <summary>The music at one moment: a cue's own and, during its fade, that of the cue before. Either may have ended already.</summary>
internal readonly record struct MusicNow(MusicPlacement? Current, MusicPlacement? Outgoing = null);
