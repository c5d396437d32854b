using Cascade.Core.Playback.Services;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs.Sound;

/// <summary>Listens to a card. While that fails there is silence and a notice, and it is tried again every second.</summary>
internal sealed class CardListener(string name, GainLimits limits, PlaybackContext context)
    : SoundListener(new(limits, SpectrumAnalyser.OnsetBands), context)
{
    private readonly SpectrumAnalyser spectrum = new();
    private readonly float[] block = new float[Pcm.BlockValues];

    protected override void Run()
    {
        while (!IsStopping && Context.SoundCards is { } cards)
        {
            try
            {
                using ICaptureCard card = cards.OpenCapture(name);
                Listen(card);
            }
            catch (SoundCardException error)
            {
                Context.Notices.Report(Subject, $"{name}: {error.Message}");
            }
            Array.Clear(block);
            for (int row = 0; row < SoundRow.PerSecond && !IsStopping; row++)
            {
                Analyse();
                WaitForNextRow();
            }
        }
    }

    private void Listen(ICaptureCard card)
    {
        TimeSpan start = Context.Clock.Now;
        for (long samples = 0; !IsStopping; samples += Pcm.BlockSamples)
        {
            card.Read(block);
            if (samples == Pcm.Rate / 2)
                Context.Notices.Report(Subject, null);
            // ALSA's null device gives any amount at once.
            if (samples == Pcm.Rate / 4 && Context.Clock.Now - start < Pcm.TimeOf(samples) / 50)
                throw SoundCardException.KeepsNoTime();
            Analyse();
        }
    }

    private void Analyse()
    {
        spectrum.Add(block);
        Analyser.Add(spectrum.Amplitudes, spectrum.OnsetAmplitudes, Context.Clock.Now);
    }
}
