using Cascade.Core.Playback.Sound;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Decoding;
using Cascade.Outputs.Drivers;

namespace Cascade.Host.Commissioning;

/// <summary>What <c>doctor</c> finds of the cards that a show plays on and listens to. It plays only silence.</summary>
internal static class SoundFindings
{
    // Enough to fill any card's buffer, so that it starts.
    private const int TestBlocks = 50;

    public static IEnumerable<DeviceFindings> Of(Show show, ISoundCards cards)
    {
        var settings = SoundSettings.Of(show);
        if (show.HasMusic)
            yield return Examine("sound", $"music on {settings.Device}", () => Play(cards, settings.Device));
        if (settings.Input?.Card is { } input)
            yield return Examine("sound input", $"listening to {input}", () => Listen(cards, input));
    }

    /// <summary>This computer's cards. Without a sound system there are none.</summary>
    public static IReadOnlyList<ListedSoundCard> List(ISoundCards cards)
    {
        try
        {
            IReadOnlyList<SoundCardInfo> playing = cards.List(SoundCardDirection.Playback);
            IReadOnlyList<SoundCardInfo> listening = cards.List(SoundCardDirection.Capture);
            return
            [
                .. playing.Concat(listening).DistinctBy(card => card.Name).Select(card => new ListedSoundCard(card.Name, card.Description,
                    playing.Any(each => each.Name == card.Name), listening.Any(each => each.Name == card.Name))),
            ];
        }
        catch (SoundCardException)
        {
            return [];
        }
    }

    private static DeviceFindings Examine(string name, string description, Action test)
    {
        try
        {
            test();
            return new(name, description, [], []);
        }
        catch (SoundCardException error)
        {
            return new(name, description, [], [new DoctorFinding(name, "card", error.Message)]);
        }
    }

    private static void Play(ISoundCards cards, string name)
    {
        using IPlaybackCard card = cards.OpenPlayback(name);
        float[] silence = new float[Pcm.BlockValues];
        bool keepsTime = false;
        for (int block = 0; block < TestBlocks && !keepsTime; block++)
        {
            card.Write(silence);
            keepsTime = card.Unheard > Pcm.BlockSamples;
        }
        if (!keepsTime)
            throw SoundCardException.KeepsNoTime();
    }

    // Even in a quiet room a microphone has some noise.
    private static void Listen(ISoundCards cards, string name)
    {
        using ICaptureCard card = cards.OpenCapture(name);
        float[] values = new float[Pcm.BlockValues];
        for (int block = 0; block < 2 * TestBlocks; block++)
        {
            card.Read(values);
            if (values.AsSpan().ContainsAnyExcept(0))
                return;
        }
        throw new SoundCardException("it gives nothing but zeros; if something is playing into it, unmute its capture in alsamixer");
    }
}

internal sealed record ListedSoundCard(string Name, string Description, bool Plays, bool Listens);
