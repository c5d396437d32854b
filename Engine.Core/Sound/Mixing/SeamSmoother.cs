using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Mixing;

/// <summary>
/// Takes the click out of a song that ends in the middle of a wave, on one channel: the step to what follows is spread over a few
/// milliseconds. Songs that join by themselves, as an album's tracks do, are left as they are.
/// </summary>
internal sealed class SeamSmoother(int channel)
{
    // A step is a click if it is this many times the largest of the last milliseconds. Both of those fall by 1/e in 2 ms.
    private const float ClickRatio = 3, Decay = 0.99f;

    // Below this a song has ended in silence, and the next one's attack is its own.
    private const float Quiet = 0.003f;

    private float previous, largestStep, offset;

    /// <summary><paramref name="seam"/> is the first sample after a song's end, if that is in this block.</summary>
    public void Apply(Span<float> block, int? seam)
    {
        for (int sample = 0; sample < Pcm.BlockSamples; sample++)
        {
            ref float value = ref block[(sample * Pcm.Channels) + channel];
            float step = value - previous;
            if (sample == seam && Math.Abs(previous) > Quiet && Math.Abs(step) > (ClickRatio * largestStep) + Quiet)
                offset -= step;
            // Numbers that keep shrinking become subnormal, and slow.
            largestStep = Math.Max(Math.Abs(step), largestStep > 1e-6f ? largestStep * Decay : 0);
            offset = Math.Abs(offset) > 1e-6f ? offset * Decay : 0;
            previous = value;
            value += offset;
        }
    }
}
