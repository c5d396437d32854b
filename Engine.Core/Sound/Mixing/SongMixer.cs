using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Sound.Mixing;

/// <summary>
/// Mixes songs a block at a time, on the card's thread. For each block it is told what sounds in it, and works out by itself what
/// has begun, jumped or ended.
/// </summary>
/// <param name="report">As for <see cref="SongReadAhead"/>.</param>
internal sealed class SongMixer(Action<Song, string?> report) : IDisposable
{
    // Two programmes that fade, each between two cues, and some songs that are about to start.
    private const int MostVoices = 8;

    private readonly List<Voice> voices = new(MostVoices);
    private readonly List<Thread> threads = new(MostVoices);
    private readonly SeamSmoother[] smoothers = [new(channel: 0), new(channel: 1)];

    /// <summary>Offline, nothing is left out for being late.</summary>
    public bool WaitsForDecoding { get; init; }

    /// <summary>Has a song's start decoded before it is due, and tells whether that is done.</summary>
    public bool Prepare(Song song) => (Find(song, null) ?? Open(song, 0))?.KeepWaiting() ?? false;

    /// <summary><paramref name="position"/> is the programme's sample at the start of the next block.</summary>
    public void Request(MusicNow mix, long position, float gain)
    {
        foreach (MusicPlacement? part in (ReadOnlySpan<MusicPlacement?>)[mix.Current, mix.Outgoing])
        {
            if (part is not var (music, start, fadedIn) || position - Pcm.SamplesIn(start) >= music.Song.Analysis.Samples)
                continue;
            // Negative if the song starts within the block.
            long inSong = position - Pcm.SamplesIn(start);
            (Find(music.Song, inSong > 0 ? inSong : null) ?? Open(music.Song, inSong))?.Request(inSong, gain * fadedIn * music.Volume);
        }
    }

    public void Mix(Span<float> block)
    {
        block.Clear();
        int? seam = null;
        foreach (Voice voice in voices)
        {
            seam = voice.SamplesLeft is >= 0 and < Pcm.BlockSamples and long left ? (int)left : seam;
            voice.AddTo(block);
        }
        foreach (SeamSmoother smoother in smoothers)
            smoother.Apply(block, seam);
    }

    public void Dispose()
    {
        voices.ForEach(voice => voice.Reader.Stop());
        // A read from a disk that has gone may never return.
        threads.ForEach(thread => thread.Join(TimeSpan.FromSeconds(1)));
    }

    private Voice? Find(Song song, long? position)
    {
        foreach (Voice voice in voices)
        {
            if (!voice.IsRequested && voice.Position == position && voice.Song?.SoundsLike(song) == true)
                return voice;
        }
        return null;
    }

    private Voice? Open(Song song, long position)
    {
        Voice? free = voices.Find(voice => voice.Song is null);
        if (free is null && voices.Count < MostVoices)
        {
            free = new Voice(new SongReadAhead(report, WaitsForDecoding));
            voices.Add(free);
            threads.Add(new(free.Reader.Run) { IsBackground = true, Name = "music decoder" });
            threads[^1].Start();
        }
        free?.Open(song, position);
        return free;
    }
}
