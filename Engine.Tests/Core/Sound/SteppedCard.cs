using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Mixing;
using Cascade.Core.Threading;
using Cascade.Tests.Core.Scheduling;

namespace Cascade.Tests.Core.Sound;

/// <summary>A show with music and a model of its card, without their threads, on a clock that moves a frame of 5 ms at a time.</summary>
internal sealed class SteppedCard : IDisposable
{
    private const int BufferSamples = 16 * Pcm.BlockSamples;

    private static readonly TimeSpan FramePeriod = TimeSpan.FromMilliseconds(5);

    private readonly Folder folder;
    private readonly TestClock clock;
    private readonly MusicSync timeline = new();
    private readonly SongMixer mixer = new((_, problem) => Assert.Null(problem)) { WaitsForDecoding = true };
    private readonly float[] block = new float[Pcm.BlockValues];
    private readonly Random jitter = new(1);
    private Show show;
    private long written;
    private double played;

    public SteppedCard(Folder folder, string text, string wall = "2027-05-01T12:00Z")
    {
        this.folder = folder;
        clock = new TestClock(Plan.Time(wall).ToDateTimeOffset());
        PlaybackContext context = new TestLog().Context(clock);
        show = folder.Load(Yaml.Strip(4), text);
        Zones = new ZonePlayers(show, new StartOptions(null), context);
        Sound = new SoundCoordinator(context, timeline);
        Sound.Adopt(show);
        Zones.MoveTo(Zones.Begin());
    }

    public ZonePlayers Zones { get; }

    public SoundCoordinator Sound { get; }

    /// <summary>Of its crystal; 1 is right.</summary>
    public double Speed { get; init; } = 1;

    /// <summary>Samples between its buffer and the ear.</summary>
    public int Latency { get; init; }

    /// <summary>The most samples by which it misreports its delay.</summary>
    public int Jitter { get; init; }

    /// <summary>Nothing is written meanwhile, so it runs dry.</summary>
    public bool IsStalled { get; set; }

    /// <summary>The left channel of all that was written.</summary>
    public List<float> Tape { get; } = new(30 * Pcm.Rate);

    /// <summary>For each frame: the time of the lights that pace it, and the value that is heard at that moment.</summary>
    public List<(double Lights, float Heard)> Frames { get; } = new(6000);

    public SteppedCard Wait(double seconds)
    {
        for (int frame = 0; frame < Math.Round(seconds / FramePeriod.TotalSeconds); frame++)
        {
            Zones.MoveTo(clock.Now);
            Sound.Listen(clock.Now);
            int heard = (int)played - Latency;
            Frames.Add(((clock.Now - Zones.Pacer.State.Current.Origin).TotalSeconds, heard > 0 ? Tape[heard - 1] : 0));
            Sound.Follow(Zones, clock.Now, FramePeriod);
            while (!IsStalled && written - played < BufferSamples)
                WriteBlock();
            clock.Advance(FramePeriod);
            played = Math.Min(played + (FramePeriod.TotalSeconds * Pcm.Rate * Speed), written);
        }
        return this;
    }

    public void Edit(string text)
    {
        show.Dispose();
        show = folder.Load(Yaml.Strip(4), text);
        Zones.Adopt(show, clock.Now);
        Sound.Adopt(show);
    }

    public void Dispose()
    {
        mixer.Dispose();
        show.Dispose();
    }

    private void WriteBlock()
    {
        timeline.Request(mixer, written);
        mixer.Mix(block);
        for (int i = 0; i < block.Length; i += Pcm.Channels)
            Tape.Add(block[i]);
        written += Pcm.BlockSamples;
        if (written - played >= BufferSamples)
            timeline.SetCardClock(clock.Now - Pcm.TimeOf((long)played - Latency + jitter.Next(-Jitter, Jitter + 1)), clock.Now);
    }
}
