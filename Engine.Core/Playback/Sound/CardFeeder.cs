using Cascade.Core.Playback.Services;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Mixing;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Sound;

/// <summary>
/// The card's thread: it mixes what a <see cref="MusicSync"/> asks for, writes it, and measures when it is heard. Between songs it
/// writes silence, since amplifiers and HDMI take a moment to wake. A card that fails is a notice, and is tried again.
/// </summary>
internal sealed class CardFeeder : IDisposable
{
    public const string SongSubject = "the music";

    private const string CardSubject = "the sound card";

    // ALSA's null device takes any amount at once, and tells no time.
    private const int MostBlocksUntimed = 500;

    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1), LongestStop = TimeSpan.FromSeconds(2);

    // A measurement that took longer was interrupted, and is off by as much.
    private static readonly TimeSpan LongestMeasurement = TimeSpan.FromMilliseconds(2);

    private readonly ISoundCards cards;
    private readonly MusicSync timeline;
    private readonly PlaybackContext context;
    private readonly SongMixer mixer;
    private readonly Thread thread;
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly float[] block = new float[Pcm.BlockValues];
    private volatile string? device;
    private volatile bool stopping, isRunning;
    private Song? unreadable;

    public CardFeeder(ISoundCards cards, string device, MusicSync timeline, PlaybackContext context)
    {
        this.cards = cards;
        this.device = device;
        this.timeline = timeline;
        this.context = context;
        mixer = new SongMixer(ReportSong);
        thread = GuardedThread.Start("sound card", context.Notices, Run);
    }

    /// <summary>Whether a card is playing. Any thread may ask.</summary>
    public bool IsRunning => isRunning;

    /// <summary>Changes to another card, or with null closes it. Any thread may call it, and it does not wait.</summary>
    public void Use(string? name)
    {
        if (name == device)
            return;
        device = name;
        wake.Set();
    }

    public void Dispose()
    {
        stopping = true;
        wake.Set();
        // A sound server that hangs can keep the thread for ever.
        thread.Join(LongestStop);
    }

    private void Run()
    {
        while (!stopping)
        {
            string? name = device;
            if (name is null)
                context.Notices.Forget(CardSubject);
            else
                Play(name);
            if (name == device && !stopping)
                context.Clock.WaitUntil(context.Clock.Now + RetryInterval, wake);
            wake.Reset();
        }
        mixer.Dispose();
    }

    private void Play(string name)
    {
        try
        {
            using IPlaybackCard card = cards.OpenPlayback(name);
            Feed(card, name);
            FadeOut(card);
        }
        catch (SoundCardException error)
        {
            context.Notices.Report(CardSubject, $"{name}: {error.Message}");
        }
        finally
        {
            isRunning = false;
            timeline.ForgetCard();
            // Nothing is requested, so this closes the songs.
            mixer.Mix(block);
        }
    }

    private void Feed(IPlaybackCard card, string name)
    {
        int untimed = 0;
        for (long written = 0; !stopping && device == name;)
        {
            timeline.Request(mixer, written);
            mixer.Mix(block);
            card.Write(block);
            written += Pcm.BlockSamples;
            untimed = TryMeasure(card, written) ? 0 : untimed + 1;
            if (untimed > MostBlocksUntimed)
                throw SoundCardException.KeepsNoTime();
        }
    }

    private bool TryMeasure(IPlaybackCard card, long written)
    {
        TimeSpan before = context.Clock.Now;
        long? unheard = card.Unheard;
        TimeSpan now = context.Clock.Now;
        if (unheard is not > Pcm.BlockSamples)
            return false;
        if (now - before <= LongestMeasurement || !isRunning)
            timeline.SetCardClock(now - Pcm.TimeOf(written - unheard.Value), now);
        if (!isRunning)
            context.Notices.Report(CardSubject, null);
        isRunning = true;
        return true;
    }

    // Closing a card drops what it has not played, with a click.
    private void FadeOut(IPlaybackCard card)
    {
        for (long left = Math.Min(card.Unheard ?? 0, Pcm.Rate) + (2 * Pcm.BlockSamples); left > 0; left -= Pcm.BlockSamples)
        {
            mixer.Mix(block);
            card.Write(block);
        }
    }

    // Called by the decoding threads. The notice stands until that song plays, or the show is edited.
    private void ReportSong(Song song, string? problem)
    {
        if (problem is null && song.Name != unreadable?.Name)
            return;
        unreadable = problem is null ? null : song;
        context.Notices.Report(SongSubject, problem);
    }
}
