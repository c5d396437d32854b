using Cascade.Core.Playback.Zones;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Mixing;

namespace Cascade.Core.Playback.Sound;

/// <summary>
/// Where the lights and the card meet. The render thread says what is to be heard, and asks how far its lights are from that; the
/// card's thread asks what to mix, and says when it is heard. One lock keeps them apart, and nothing waits while holding it.
/// </summary>
internal sealed class MusicSync
{
    // Without news of the card for this long, the lights go by their own clock.
    private static readonly TimeSpan LongestSilenceOfCard = TimeSpan.FromMilliseconds(300);

    // Rather than hold the lights for longer than this after a stall, the music skips to them.
    private static readonly TimeSpan LongestHold = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private PlayingMusic? current, outgoing;
    private Fade fade;
    private float volume;
    private TimeSpan delay;
    private (TimeSpan Zero, TimeSpan MeasuredAt)? cardClock;

    /// <summary>The render thread, each frame. A null state is silence.</summary>
    public void SetPlaying(PlaybackState? state, float newVolume, TimeSpan newDelay)
    {
        lock (gate)
        {
            PlayingMusic? playing = state is { } heard ? RunOf(heard.Current) : null;
            outgoing = state is { Progress: < 1, Outgoing: var from } && !playing!.Plays(from) ? RunOf(from) : null;
            current = playing;
            fade = state?.Fade ?? default;
            volume = newVolume;
            delay = newDelay;
        }
    }

    /// <summary>The render thread: how much later an activation's lights should be; null if the card does not lead them.</summary>
    public TimeSpan? LeadOfLights(Activation activation, TimeSpan now)
    {
        lock (gate)
        {
            if (Find(activation) is not { ZeroSample: { } zeroSample } run || cardClock is not var (zero, measuredAt)
                || now - measuredAt > LongestSilenceOfCard)
                return null;
            TimeSpan fullDelay = delay + (run.MusicAt(now - activation.Origin).Current?.Music.Delay ?? TimeSpan.Zero);
            TimeSpan lead = zero + Pcm.TimeOf(zeroSample) + fullDelay - activation.Origin;
            if (lead <= LongestHold + fullDelay.Duration())
                return lead;
            run.ZeroSample = null;
            return null;
        }
    }

    /// <summary>The card's thread: the monotonic time at which its sample 0 was heard, as measured just now.</summary>
    public void SetCardClock(TimeSpan zero, TimeSpan now)
    {
        lock (gate)
            cardClock = (zero, now);
    }

    /// <summary>The card's thread, when it closes the card. The next one counts from 0 again.</summary>
    public void ForgetCard()
    {
        lock (gate)
        {
            cardClock = null;
            current?.ZeroSample = null;
            outgoing?.ZeroSample = null;
        }
    }

    /// <summary>The card's thread, before it mixes a block. Nothing sounds until the card's clock is known.</summary>
    public void Request(SongMixer mixer, long firstSample)
    {
        lock (gate)
        {
            if (cardClock is not var (zero, _))
                return;
            var block = new MixBlockTiming(firstSample, zero + Pcm.TimeOf(firstSample));
            TimeSpan seenAt = block.HeardAt + Pcm.TimeOf(Pcm.BlockSamples) + delay;
            float progress = outgoing is null ? 1 : seenAt < fade.Start ? 0 : fade.ProgressAt(seenAt);
            current?.Request(mixer, block, delay, volume * progress);
            outgoing?.Request(mixer, block, delay, volume * (1 - progress));
        }
    }

    private PlayingMusic? Find(Activation activation) =>
        current?.Plays(activation) == true ? current : outgoing?.Plays(activation) == true ? outgoing : null;

    private PlayingMusic RunOf(Activation activation)
    {
        PlayingMusic run = Find(activation) ?? new(activation);
        run.Activation = activation;
        return run;
    }
}
