namespace Cascade.Core.Sound.Signals;

/// <summary>
/// The sound at one moment, alike for music and for a live input. Levels run from 0 to 1, rise at once and fall within a third of a
/// second. The default is silence. Each member looks its value up, so an effect reads it once a frame and not for each pixel.
/// </summary>
internal readonly struct SoundSnapshot(SoundHistory? history, double time)
{
    /// <summary>Bands of the <see cref="Spectrum"/>, from 35 Hz to 16 kHz, about evenly spaced in pitch.</summary>
    public const int Bands = SoundRow.Bands;

    // Beats further apart than this have a pause between them, in which the beat does not run on.
    private const double LongestBeat = 2;

    public float Loudness => Value(SoundRow.Loudness);

    /// <summary>Below 250 Hz.</summary>
    public float Bass => Value(SoundRow.Bass);

    public float Mids => Value(SoundRow.Mids);

    /// <summary>Above 4 kHz.</summary>
    public float Treble => Value(SoundRow.Treble);

    /// <summary>A pause of under two seconds is no silence.</summary>
    public bool IsSilent => Value(SoundRow.Audible) == 0;

    /// <summary>Glides to 1 when sound begins and to 0 in silence: how far an effect has left its resting picture.</summary>
    public float Presence => Value(SoundRow.Presence);

    /// <summary>1 at a beat, falling to 0 at the next.</summary>
    public float Beat => PartOfBeat is { } part ? (1 - part) * (1 - part) * (1 - part) : 0;

    /// <summary>Rises evenly from 0 at a beat to 1 at the next; 0 where there is no beat.</summary>
    public float BeatPhase => PartOfBeat ?? 0;

    /// <summary>How many beats there have been; 0 before the first.</summary>
    public long BeatNumber => history?.BeatsUntil(time) ?? 0;

    private float? PartOfBeat
    {
        get
        {
            if (history is null || IsSilent)
                return null;
            long next = BeatNumber;
            double from = history.TimeOfBeat(next - 1), part = (time - from) / Math.Min(history.TimeOfBeat(next) - from, LongestBeat);
            return part is >= 0 and < 1 ? (float)part : null;
        }
    }

    public float this[SoundSignal signal] => signal switch
    {
        SoundSignal.Loudness => Loudness,
        SoundSignal.Bass => Bass,
        SoundSignal.Mids => Mids,
        SoundSignal.Treble => Treble,
        SoundSignal.Beat => Beat,
        _ => BeatPhase,
    };

    /// <summary>Seconds since the last beat, or the one <paramref name="back"/> beats before it; infinite if there was none.</summary>
    public float SinceBeat(int back = 0) =>
        history is null ? float.PositiveInfinity : (float)(time - history.TimeOfBeat(BeatNumber - 1 - back));

    /// <summary>Fills in the level of each of the <see cref="Bands"/>, lowest first.</summary>
    public void Spectrum(Span<float> bands)
    {
        for (int band = 0; band < Bands; band++)
            bands[band] = Value(SoundRow.FirstBand + band);
    }

    /// <summary>The sound as it was, up to a minute before.</summary>
    public SoundSnapshot Earlier(double seconds) => new(history, time - seconds);

    private float Value(int column) => history?.ValueAt(time, column) ?? 0;
}
