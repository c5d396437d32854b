using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Sound.Mixing;

/// <summary>
/// Decodes up to two seconds ahead of one voice, so that a slow disk or seek never holds up the card. <see cref="Run"/> has a thread
/// of its own, and the card's thread calls the rest. The lock is never held while decoding.
/// </summary>
/// <param name="report">Told, on the decoding thread, why a song cannot be read; or null once it can.</param>
/// <param name="waits">Whether a read waits until its samples are decoded, or the song has failed.</param>
internal sealed class SongReadAhead(Action<Song, string?> report, bool waits)
{
    private const int Capacity = 2 * Pcm.Rate, ChunkSamples = Pcm.Rate / 10;

    // Decoding through a shorter distance is quicker than starting ffmpeg again.
    private const int LongestSkip = 10 * Pcm.Rate;

    private readonly object gate = new();
    private readonly float[] ring = new float[Capacity * Pcm.Channels], chunk = new float[ChunkSamples * Pcm.Channels];
    private Song? song;
    private int generation;
    private bool stopping, hasFailed;

    // The ring holds the samples from wanted up to decoded, if there are any.
    private long wanted, decoded;

    private bool HasRoom => decoded < song?.Analysis.Samples && decoded + ChunkSamples <= wanted + Capacity;

    /// <summary>Turns to another song, or with null closes the file.</summary>
    public void Open(Song? next, long position)
    {
        lock (gate)
        {
            song = next;
            wanted = position;
            decoded = position;
            hasFailed = false;
            generation++;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>
    /// False if these samples are not decoded yet. There is silence before and after the song. Positions from 0 on may only rise.
    /// </summary>
    public bool TryRead(long position, Span<float> values)
    {
        lock (gate)
        {
            wanted = Math.Max(position, 0);
            long end = Math.Min(position + (values.Length / Pcm.Channels), song!.Analysis.Samples);
            if (HasRoom)
                Monitor.Pulse(gate);
            while (waits && decoded < end && !hasFailed)
                Monitor.Wait(gate);
            if (decoded < end)
                return false;
            values.Clear();
            for (long sample = wanted; sample < end; sample++)
                Slot(sample).CopyTo(values[((int)(sample - position) * Pcm.Channels)..]);
            return true;
        }
    }

    public void Stop()
    {
        lock (gate)
        {
            stopping = true;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Decodes until <see cref="Stop"/>. It reports every error, and throws none.</summary>
    public void Run()
    {
        for (int served = 0; WaitForSong(ref served) is { } next;)
        {
            try
            {
                using IMusicDecoder decoder = next.Open();
                Decode(next, decoder, served);
            }
            catch (Exception error)
            {
                report(next, error.Message);
                NoteFailure(served);
            }
        }
    }

    private Song? WaitForSong(ref int served)
    {
        lock (gate)
        {
            while (!stopping && (generation == served || song is null))
                Monitor.Wait(gate);
            served = generation;
            return stopping ? null : song;
        }
    }

    private void Decode(Song current, IMusicDecoder decoder, int served)
    {
        for (long position = 0; WaitForRoom(served) is { } needed; position += ChunkSamples)
        {
            if (needed > position + (position == 0 ? Pcm.Rate : LongestSkip))
            {
                position = Math.Min(needed, current.Analysis.Samples);
                decoder.Seek(position);
            }
            int count = decoder.Read(chunk);
            if (count == 0 && position + Pcm.Rate < current.Analysis.Samples)
                throw MusicFile.Damaged(current.Name, "it is cut short");
            report(current, null);
            chunk.AsSpan(count * Pcm.Channels).Clear();
            Store(position, served);
        }
    }

    // Tells the first sample that is still wanted; null once this song is not.
    private long? WaitForRoom(int served)
    {
        lock (gate)
        {
            while (!stopping && generation == served && !HasRoom)
                Monitor.Wait(gate);
            return stopping || generation != served ? null : wanted;
        }
    }

    private void Store(long position, int served)
    {
        lock (gate)
        {
            if (generation != served)
                return;
            for (int i = 0; i < ChunkSamples; i++)
                chunk.AsSpan(i * Pcm.Channels, Pcm.Channels).CopyTo(Slot(position + i));
            decoded = position + ChunkSamples;
            Monitor.Pulse(gate);
        }
    }

    private void NoteFailure(int served)
    {
        lock (gate)
        {
            hasFailed = generation == served;
            Monitor.Pulse(gate);
        }
    }

    private Span<float> Slot(long sample) => ring.AsSpan((int)(sample % Capacity) * Pcm.Channels, Pcm.Channels);
}
