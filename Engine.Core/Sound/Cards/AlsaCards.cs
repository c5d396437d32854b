using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Cards;

/// <summary>Linux's sound cards. A name is a card's id, a part of its description, or any of ALSA's own PCM names.</summary>
internal sealed partial class AlsaCards : ISoundCards
{
    // ALSA makes four periods of a buffer. Playback must outlast a busy moment; capture must answer quickly.
    private const int PlaybackMicroseconds = 160_000, CaptureMicroseconds = 40_000;

    public IReadOnlyList<SoundCardInfo> List(SoundCardDirection use)
    {
        Load();
        return [.. Hardware(use).Select(card => card.Info)];
    }

    public IPlaybackCard OpenPlayback(string name) => Open(name, SoundCardDirection.Playback, PlaybackMicroseconds);

    public ICaptureCard OpenCapture(string name) => Open(name, SoundCardDirection.Capture, CaptureMicroseconds);

    private static void Load()
    {
        try
        {
            Alsa.Quieten();
        }
        catch (DllNotFoundException)
        {
            throw new SoundCardException("ALSA is not installed; install it, as with sudo apt install libasound2");
        }
    }

    // The first device of each card.
    private static IEnumerable<(SoundCardInfo Info, string Pcm)> Hardware(SoundCardDirection use) => Alsa.ListPcms()
        .Where(pcm => pcm.Direction is null || pcm.Direction == (use == SoundCardDirection.Playback ? "Output" : "Input"))
        .Select(pcm => (Id: CardId().Match(pcm.Name).Groups[1].Value, pcm.Name, pcm.Description))
        .Where(pcm => pcm.Id.Length > 0)
        .DistinctBy(pcm => pcm.Id)
        // A Pi's HDMI takes only IEC 958 frames, which its own configuration makes and plughw does not.
        .Select(pcm => (new SoundCardInfo(pcm.Id, pcm.Description.Split('\n')[0]),
            pcm.Id.StartsWith("vc4hdmi", StringComparison.Ordinal) ? $"sysdefault:CARD={pcm.Id}" : pcm.Name));

    private AlsaStream Open(string name, SoundCardDirection use, int bufferMicroseconds)
    {
        Load();
        name = Spelling.Same(name, ISoundCards.DefaultCard) ? ISoundCards.DefaultCard : name;
        int result = Alsa.Open(out nint pcm, name, use, Alsa.NonBlocking);
        if (result == Alsa.NoEntry && Find(name, use) is { } found)
            result = Alsa.Open(out pcm, found, use, Alsa.NonBlocking);
        if (result < 0)
            throw WhyNotOpened(result, use);
        result = Alsa.SetParameters(
            pcm, Alsa.Signed16LittleEndian, Alsa.ReadWriteInterleaved, Pcm.Channels, Pcm.Rate, resample: 1, bufferMicroseconds);
        if (result >= 0)
            return new AlsaStream(pcm);
        _ = Alsa.Close(pcm);
        throw new SoundCardException($"it does not take 16-bit stereo at 48 kHz ({Alsa.Describe(result)}); name the card without hw:");
    }

    private static string? Find(string name, SoundCardDirection use) => Hardware(use)
        .OrderByDescending(card => Spelling.Same(card.Info.Name, name))
        .FirstOrDefault(card => Spelling.Same(card.Info.Name, name)
            || card.Info.Description.Contains(name, StringComparison.OrdinalIgnoreCase))
        .Pcm;

    private SoundCardException WhyNotOpened(int error, SoundCardDirection use) => error switch
    {
        Alsa.NoEntry or Alsa.NoDevice or Alsa.NoAddress or Alsa.Invalid => SoundCardException.Missing(List(use)),
        Alsa.AccessDenied or Alsa.NotPermitted => new("this user may not use it; add the user to the group audio, and log in again"),
        Alsa.Busy or Alsa.TryAgain => new("another program has it; stop that, or write default to share the card"),
        Alsa.NotSupported => new("nothing that plays sound is plugged into this HDMI port; plug it in, or name another card"),
        _ => new($"it cannot be opened: {Alsa.Describe(error)}"),
    };

    [GeneratedRegex("^plughw:CARD=([^,]+)")]
    private static partial Regex CardId();
}
