namespace Cascade.Core.Sound.Decoding;

/// <summary>Streams a music file as <see cref="Pcm"/>. Sample 0 is ffmpeg's first, as in xLights. One thread uses it at a time.</summary>
internal interface IMusicDecoder : IDisposable
{
    /// <summary>The length that the file's header promises, if it has been read.</summary>
    long? StatedSamples { get; }

    /// <summary>Fills <paramref name="values"/>, except at the end, and tells how many samples that was.</summary>
    /// <exception cref="Reading.BadInputException">The file cannot be decoded.</exception>
    int Read(Span<float> values);

    void Seek(long sample);
}
