using Cascade.Core.Reading;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Songs;

/// <summary>A piece of music that has been analysed. It never changes, so any thread may use it.</summary>
/// <param name="name">The full path of its file, or the name of a generated sound.</param>
/// <param name="stamp">Of its file, when that was analysed.</param>
/// <param name="analysis">Its length and signals.</param>
/// <param name="open">Makes a decoder at its start.</param>
internal sealed class Song(string name, FileStamp stamp, MusicAnalysis analysis, Func<IMusicDecoder> open)
{
    // A cue that begins this near a beat begins on it.
    private const double BeatTolerance = 0.07;

    private readonly SoundHistory history = new(analysis.Rows, analysis.Beats);

    public string Name => name;

    public MusicAnalysis Analysis => analysis;

    private FileStamp Stamp => stamp;

    /// <inheritdoc cref="MusicAnalyser.Analyse(string)"/>
    public static Song Load(string path)
    {
        string fullPath = Path.GetFullPath(path);
        return new(fullPath, FileStamp.Of(path), AnalysisCache.OfThisUser().Get(path), () => MusicFile.Open(fullPath));
    }

    public IMusicDecoder Open() => open();

    /// <summary>True also of the same file, loaded again by an edit.</summary>
    public bool SoundsLike(Song other) => name == other.Name && stamp == other.Stamp;

    public SoundSnapshot SoundAt(TimeSpan time) => new(history, time.TotalSeconds);

    /// <summary>How long some beats last, counted from the first at or after a time. After its last beat the tempo runs on.</summary>
    /// <exception cref="BadInputException">It has no beat.</exception>
    public TimeSpan LengthOfBeats(TimeSpan from, int count)
    {
        if (analysis.Beats.Length < 2)
            throw new BadInputException($"{Path.GetFileName(name)} has no beat to count; write a time, such as 30s");
        long first = history.BeatsUntil(from.TotalSeconds - BeatTolerance);
        while (history.TimeOfBeat(first) < from.TotalSeconds - BeatTolerance)
            first++;
        return TimeSpan.FromSeconds(history.TimeOfBeat(first + count)) - from;
    }
}
