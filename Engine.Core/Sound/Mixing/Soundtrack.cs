using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Sound.Mixing;

/// <summary>Mixes music offline, one block after another, as a card would get it.</summary>
internal sealed class Soundtrack : IDisposable
{
    private readonly SongMixer mixer;
    private readonly float[] block = new float[Pcm.BlockValues];
    private volatile string? problem;

    public Soundtrack() => mixer = new SongMixer((_, why) => problem ??= why) { WaitsForDecoding = true };

    /// <summary>The block at a programme's sample, valid until the next call. Without a programme, what played fades out.</summary>
    /// <exception cref="BadInputException">A song cannot be read.</exception>
    public ReadOnlySpan<float> Next(Func<TimeSpan, MusicNow>? musicAt, long position, float volume)
    {
        mixer.Request(musicAt?.Invoke(Pcm.TimeOf(Math.Max(position + Pcm.BlockSamples - 1, 0))) ?? default, position, volume);
        mixer.Mix(block);
        return problem is null ? block : throw new BadInputException(problem);
    }

    public void Dispose() => mixer.Dispose();
}
