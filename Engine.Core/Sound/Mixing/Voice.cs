using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Sound.Mixing;

/// <summary>One song in the mix. Its gain moves evenly through each block, so that no change makes a click.</summary>
internal sealed class Voice(SongReadAhead reader)
{
    // A song that was prepared and then not played is closed after five seconds.
    private const int MostBlocksWaiting = 500;

    private readonly float[] values = new float[Pcm.BlockValues];
    private int blocksWaiting;
    private float gain;
    private float? targetGain;

    public SongReadAhead Reader => reader;

    /// <summary>Null while it is free.</summary>
    public Song? Song { get; private set; }

    /// <summary>The song's sample at the start of the next block; null while it waits at the song's start.</summary>
    public long? Position { get; private set; }

    /// <summary>The samples that it has left to play; null unless it plays.</summary>
    public long? SamplesLeft => Song?.Analysis.Samples - Position;

    public bool IsRequested => targetGain is not null;

    public void Open(Song song, long position)
    {
        Song = song;
        Position = null;
        gain = 0;
        blocksWaiting = 0;
        reader.Open(song, Math.Max(position, 0));
    }

    /// <summary>Has it wait on, and tells whether the song's start is decoded.</summary>
    public bool KeepWaiting()
    {
        blocksWaiting = 0;
        return reader.TryRead(0, values);
    }

    /// <summary>Has it play in the next block. Without a request it fades out in that block, and is free.</summary>
    public void Request(long position, float wantedGain)
    {
        // A song's own start needs no ramp, and an album's tracks would not join with one.
        if (position <= 0)
            gain = wantedGain;
        Position = position;
        targetGain = wantedGain;
    }

    public void AddTo(Span<float> block)
    {
        if (Song is null)
            return;
        if (Position is { } position)
        {
            bool endsByItself = SamplesLeft <= Pcm.BlockSamples;
            float target = targetGain ?? (endsByItself ? gain : 0);
            bool isDecoded = reader.TryRead(position, values);
            for (int i = 0; isDecoded && i < block.Length; i++)
                block[i] += values[i] * float.Lerp(gain, target, (float)((i / Pcm.Channels) + 1) / Pcm.BlockSamples);
            gain = isDecoded ? target : 0;
            Position = position + Pcm.BlockSamples;
        }
        if (!IsRequested && (Position is not null || ++blocksWaiting > MostBlocksWaiting))
            Close();
        targetGain = null;
    }

    private void Close()
    {
        Song = null;
        reader.Open(null, 0);
    }
}
