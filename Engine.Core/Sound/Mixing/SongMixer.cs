using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Sound.Mixing;

/// <summary>
/// Mixes songs a block at a time, on the card's thread. For each block it is told what sounds in it, and works out by itself what
/// has begun, jumped or ended.
/// </summary>
/// <param name="startThread">Runs a voice's decoding.</param>
/// <param name="report">As for <see cref="SongReadAhead"/>.</param>
internal sealed class SongMixer(Func<Action, Thread> startThread, Action<Song, string?> report) : IDisposable
{
    // Two programmes that fade, each between two cues, and some songs that are about to start.
    private const int MostVoices = 8;

    private readonly List<Voice> voices = new(MostVoices);
    private readonly List<Thread> threads = new(MostVoices);

    /// <summary>Has a song's start decoded before it is due, and tells whether that is done.</summary>
    public bool Prepare(Song song) => (Find(song, null) ?? Open(song, 0))?.KeepWaiting() ?? false;

    /// <summary><paramref name="position"/> is the song's sample at the start of the next block; negative if it starts within it.</summary>
    public void Request(Song song, long position, float gain)
    {
        if (position < song.Analysis.Samples)
            (Find(song, position > 0 ? position : null) ?? Open(song, position))?.Request(position, gain);
    }

    public void Mix(Span<float> block)
    {
        block.Clear();
        foreach (Voice voice in voices)
            voice.AddTo(block);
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
            free = new Voice(new SongReadAhead(report));
            voices.Add(free);
            threads.Add(startThread(free.Reader.Run));
        }
        free?.Open(song, position);
        return free;
    }
}
