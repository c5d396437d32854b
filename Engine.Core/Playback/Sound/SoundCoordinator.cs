using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Sound;

/// <summary>
/// The sound of a playing show: it picks the zone that is heard, keeps that zone's lights to the card, and listens to the live input.
/// Any thread steers it as an <see cref="ISoundControl"/>; the other members are the render thread's.
/// </summary>
internal sealed class SoundCoordinator(PlaybackContext context, MusicSync timeline) : ISoundControl, IDisposable
{
    // A scheduled change reaches the card this early, which is more than any card's buffer.
    private static readonly TimeSpan Lookahead = TimeSpan.FromSeconds(1.5);

    // A smaller error is eased away with this time constant, which smooths a card's coarse clock.
    private static readonly TimeSpan LargestEased = TimeSpan.FromMilliseconds(25), EaseTime = TimeSpan.FromMilliseconds(120);

    // Without music, a schedule returns to the wall clock by running this much faster or slower.
    private const double ReturnRate = 0.05;

    private readonly Lock gate = new();
    private volatile CardFeeder? feeder;
    private volatile ZonePlayer? heard;
    private volatile SoundCondition inputHears;
    private bool showHasMusic;
    private TimeSpan? lastSound;

    public SoundSettings Settings { get; private set; } = new();

    public SoundChoices Choices
    {
        get;
        set
        {
            lock (gate)
                field = value;
        }
    } = SoundChoices.None;

    public double Volume
    {
        get => ValueOf(Choices.Volume, Settings.Volume);
        set
        {
            lock (gate)
                Choices = Choices with { Volume = new(value, Settings.Volume) };
        }
    }

    public TimeSpan Delay
    {
        get => TimeSpan.FromSeconds(ValueOf(Choices.Delay, Settings.Delay.TotalSeconds));
        set
        {
            lock (gate)
                Choices = Choices with { Delay = new(value.TotalSeconds, Settings.Delay.TotalSeconds) };
        }
    }

    public SoundCondition InputHears => inputHears;

    public SoundActivity Activity
    {
        get
        {
            ZonePlayer? zone = heard;
            ZoneSnapshot? playing = zone?.Snapshot();
            MusicPlacement? music = playing?.Current.Programme.MusicAt(playing.Value.Time).Current;
            string? song = playing?.Time < music?.End ? Path.GetFileName(music!.Value.Music.Song.Name) : null;
            float loudness = Settings.Input?.SoundAt(context.Clock.Now).Loudness ?? 0;
            bool hasMusic = showHasMusic || zone is not null;
            return new(hasMusic, hasMusic ? feeder?.IsRunning : null, song, song is null ? null : zone!.Zone.Name, loudness);
        }
    }

    /// <summary>Takes up a show's settings: the first, or an edit's between two frames.</summary>
    public void Adopt(Show show)
    {
        showHasMusic = show.HasMusic;
        context.Notices.Forget(CardFeeder.SongSubject);
        lock (gate)
        {
            Settings = SoundSettings.Of(show);
            Choices = new(
                Choices.Volume?.InFile == Settings.Volume ? Choices.Volume : null,
                Choices.Delay?.InFile == Settings.Delay.TotalSeconds ? Choices.Delay : null);
        }
    }

    /// <summary>The live input for a frame.</summary>
    public SoundSnapshot Listen(TimeSpan now)
    {
        SoundSnapshot sound = Settings.Input?.SoundAt(now) ?? default;
        lastSound = sound.Loudness > 0 ? now : lastSound;
        inputHears = now - lastSound <= Settings.SilenceAfter ? SoundCondition.Sound : SoundCondition.Silence;
        return sound.Earlier(Math.Max(Delay.TotalSeconds, 0));
    }

    /// <summary>After a frame: tells the card what to play, keeps the heard zone to it, and tells schedules what the input hears.</summary>
    /// <returns>How much later the next frame is due, so that none is drawn twice or left out.</returns>
    public TimeSpan Follow(ZonePlayers zones, TimeSpan now, TimeSpan framePeriod)
    {
        // With a negative delay the music ends after its lights.
        HeardZone? found = HeardZone.Find(zones.All, Settings.Zone, now - Delay.Duration(), now + Lookahead);
        ZonePlayer? zone = found?.Zone;
        heard = zone;
        zones.Heard = zone;
        bool isMuted = zones.TopLevel.Dimmer.Blackout || zone?.Dimmer.Blackout == true;
        timeline.SetPlaying(found?.State, isMuted ? 0 : (float)Volume, Delay);
        string? device = showHasMusic || zone is not null ? Settings.Device : null;
        if (device is not null && context.SoundCards is { } cards)
            feeder ??= new CardFeeder(cards, device, timeline, context);
        feeder?.Use(device);

        TimeSpan pacerShift = TimeSpan.Zero;
        foreach (ZonePlayer each in zones.All)
        {
            TimeSpan eased = Steer(each, each == zone ? timeline.LeadOfLights(each.State.Current, now) : null, framePeriod);
            pacerShift = each == zones.Pacer ? eased : pacerShift;
            each.Hear(inputHears, now);
        }
        return pacerShift;
    }

    public void Dispose() => feeder?.Dispose();

    private static double ValueOf(SoundOverride? live, double inFile) => live is { } set && set.InFile == inFile ? set.Value : inFile;

    // Lights that are far ahead stand still, and those that are far behind jump: they never go back. Tells how far it eased them.
    private static TimeSpan Steer(ZonePlayer zone, TimeSpan? lead, TimeSpan framePeriod)
    {
        Activation playing = zone.State.Current;
        long most = (framePeriod * ReturnRate).Ticks;
        TimeSpan shift = lead switch
        {
            null => playing.Cause == ActivationCause.Schedule ? new(Math.Clamp(-playing.Lag.Ticks, -most, most)) : TimeSpan.Zero,
            { } small when small.Duration() <= LargestEased => small * Math.Min(framePeriod / EaseTime, 1),
            { } large => large < framePeriod ? large : framePeriod,
        };
        if (shift != TimeSpan.Zero)
            zone.AddLag(playing, shift);
        return lead?.Duration() > LargestEased ? TimeSpan.Zero : shift;
    }
}
