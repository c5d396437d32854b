using Cascade.Core.Playback.Zones;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Mixing;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Playback.Sound;

/// <summary>A block to be mixed: the card's sample at which it starts, and the monotonic time at which that is heard.</summary>
internal readonly record struct MixBlockTiming(long FirstSample, TimeSpan HeardAt);

/// <summary>
/// One activation on the card. When its music begins, the show's clock ties its time to a sample of the card; from then on it counts
/// samples, so cues join exactly. A second of silence unties it. Its <see cref="MusicSync"/> holds the lock.
/// </summary>
internal sealed class PlayingMusic(Activation activation)
{
    private static readonly TimeSpan BlockLength = Pcm.TimeOf(Pcm.BlockSamples), Lookahead = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);

    // A card is this late at most in hearing of a song that somebody starts. The song then plays from its start all the same.
    private static readonly TimeSpan LongestRewind = TimeSpan.FromMilliseconds(800);

    // The wall clock slews a schedule's origin by less than this between two frames.
    private static readonly TimeSpan SameOrigin = TimeSpan.FromMilliseconds(50);

    // A schedule is known ahead, and must stay in step with other computers.
    private bool mayRewind = activation.Cause != ActivationCause.Schedule;
    private TimeSpan soundedAt;

    public Activation Activation { get; set; } = activation;

    /// <summary>The card's sample at which the programme's time is 0; null while it is not tied.</summary>
    public long? ZeroSample { get; set; }

    /// <summary>Also after an edit, and after its origin has been steered.</summary>
    public bool Plays(Activation other) => other.Programme.Name == Activation.Programme.Name
        && (other.Origin - other.Lag - (Activation.Origin - Activation.Lag)).Duration() < SameOrigin;

    /// <summary>Asks the mixer for its songs. <paramref name="delay"/> is how much later than the sound the lights are to be.</summary>
    public void Request(SongMixer mixer, MixBlockTiming block, TimeSpan delay, float gain)
    {
        TimeSpan time = ZeroSample is { } tied ? Pcm.TimeOf(block.FirstSample - tied) : block.HeardAt + delay - Activation.Origin;
        if (MusicAt(time + Lookahead).Current is { } coming && coming.Start >= time + BlockLength)
            mixer.Prepare(coming.Music.Song);

        // At the block's last sample, so that a cue that starts within it is seen.
        MusicNow mix = MusicAt(time + BlockLength - Pcm.TimeOf(1));
        if (!(time < mix.Current?.End || time < mix.Outgoing?.End))
        {
            mayRewind &= time < TimeSpan.Zero;
            ZeroSample = time - soundedAt > LongestPause ? null : ZeroSample;
            return;
        }
        soundedAt = time;
        ZeroSample ??= block.FirstSample - (FirstTime(mixer, mix.Current, time, delay) is { } first ? Pcm.SamplesIn(first) : null);
        if (ZeroSample is not { } zero)
            return;
        mayRewind = false;
        mixer.Request(mix, block.FirstSample - zero, gain);
    }

    public MusicNow MusicAt(TimeSpan time) => time < TimeSpan.Zero ? default : Activation.Programme.MusicAt(time);

    // The programme's time in the first block that sounds; null to wait for the decoder.
    private TimeSpan? FirstTime(SongMixer mixer, MusicPlacement? current, TimeSpan byClock, TimeSpan delay)
    {
        if (current is not { } placed || byClock <= placed.Start)
            return byClock;
        if (mayRewind && byClock - delay - placed.Start < LongestRewind)
            return mixer.Prepare(placed.Music.Song) ? placed.Start : null;
        return byClock + placed.Music.Delay;
    }
}
