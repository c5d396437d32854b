using Cascade.Core.Sound.Signals;
using Cascade.Effects.Fields;

namespace Cascade.Effects.Sound;

/// <summary>The levels that an effect can be told to follow.</summary>
internal enum SoundLevel { Loudness, Bass, Mids, Treble }

/// <summary>
/// An effect that answers sound. As the sound ends, its levels glide over to slow waves, so that the same drawing rests in silence.
/// </summary>
internal abstract class SoundEffect(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<float> gain = p.Number("gain", 1, 0, 10, "How strongly it answers: 2 is twice as strongly.");
    private bool hadSound;

    /// <summary>Moves the resting picture, and whatever drifts by itself.</summary>
    protected IntegratedRate Motion { get; } = p.Speed();

    protected SoundSnapshot Sound { get; private set; }

    /// <summary>0 at rest, and 1 while there is sound.</summary>
    protected float Presence { get; private set; }

    /// <summary>The layer's time in seconds.</summary>
    protected double Seconds { get; private set; }

    public sealed override void Prepare(in FrameContext frame)
    {
        hadSound = Presence > 0;
        Sound = frame.Sound;
        Presence = Sound.Presence;
        Seconds = frame.Time.TotalSeconds;
        Listen();
    }

    public sealed override bool HasMoved(bool haveRatesMoved) => haveRatesMoved || hadSound || Presence > 0;

    /// <summary>Reads the sound for one frame.</summary>
    protected abstract void Listen();

    /// <summary>A level from 0 to 1, as it was some seconds ago.</summary>
    protected float Level(SoundLevel which, double ago = 0)
    {
        SoundSnapshot then = Sound.Earlier(ago);
        float heard = which switch
        {
            SoundLevel.Bass => then.Bass,
            SoundLevel.Mids => then.Mids,
            SoundLevel.Treble => then.Treble,
            _ => then.Loudness,
        };
        return OrResting(heard, (0.27f * (int)which) - (float)(ago / 4));
    }

    /// <summary>Divides the spectrum, as it was some seconds ago, among up to <see cref="SoundSnapshot.Bands"/> levels.</summary>
    protected void Spectrum(Span<float> levels, double ago = 0)
    {
        Span<float> bands = stackalloc float[SoundSnapshot.Bands];
        Sound.Earlier(ago).Spectrum(bands);
        for (int i = 0; i < levels.Length; i++)
        {
            float loudest = 0;
            foreach (float band in bands[(i * bands.Length / levels.Length)..((i + 1) * bands.Length / levels.Length)])
                loudest = Math.Max(loudest, band);
            levels[i] = OrResting(loudest, (1.3f * i / levels.Length) - (float)(ago / 4));
        }
    }

    /// <summary>Something that was heard, from 0 to 1; at rest, a slow wave that is <paramref name="turns"/> ahead.</summary>
    protected float OrResting(float heard, float turns = 0) =>
        float.Lerp(0.36f + (0.16f * float.SinPi(2 * (Motion.Phase(11) + turns))), Amplified(heard), Presence);

    protected float Amplified(float heard) => Math.Min(heard * gain, 1);
}
