using System.Text.RegularExpressions;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Cards;

namespace Cascade.Core.Inputs.Sound;

/// <summary>Reads a show's <c>sound</c>.</summary>
internal static partial class SoundReader
{
    // In decibels. WLED has gated and scaled its levels already, and sends them in 8 bits.
    private const double CardGate = -60, CardMostGain = 40, WledGate = -40, WledMostGain = 6;

    private static readonly ValueParser<string> CardName = ScalarParsers.Verbatim.Then(written =>
    {
        string name = written.Text.Trim();
        if (name.Length == 0 || name.Any(char.IsControl))
            throw new BadInputException("this is no card's name; write default, or one that 'cascade doctor' lists");
        if (NumberedCard().IsMatch(name))
            written.Diagnostics.Warn(written.Place, "cards' numbers change at boot; write a name that 'cascade doctor' lists");
        return name;
    });

    private static readonly ValueParser<SoundSource> Wled = NestedParsers.Variants<SoundSource>("sound input",
    [
        new("protocol", "wled", "The audio sync of a WLED that has a microphone.",
            input => new(null, InputSettings.ReadListen(input, WledAudioPacket.Port))),
    ]);

    private static readonly ValueParser<SoundSource> Source = new(
        new OneOfSchema(CardName.Schema, Wled.Schema), node => node is YamlMapping ? Wled.Parse(node) : new(CardName.Parse(node), null));

    public static SoundSettings? Read(SectionReader show) => show.Optional(
        "sound", NestedParsers.Section(sound => Read(sound, show.Mapping)), "Where music plays, and what the lights listen to.")?.Value;

    private static SoundSettings Read(SectionReader sound, YamlMapping show) => new()
    {
        Device = sound.Get("device", CardName, ISoundCards.DefaultCard, "The card that plays music; 'cascade doctor' lists them."),
        Volume = sound.Get("volume", ScalarParsers.Fraction, "100%", "Multiplies the samples of all music."),
        Delay = sound.Get("delay", MusicReader.DelayParser, "0ms", "Makes the lights later than the sound, or if negative earlier."),
        Zone = sound.Optional("zone", ZoneReader.NameParser(show),
            "The only zone whose music is heard. Default: the first that has some.")?.Value,
        Input = ReadInput(sound),
        SilenceAfter = sound.Get("silence-after", ScalarParsers.Time, "10s",
            "How long a quiet input takes to be silence for rules and triggers."),
    };

    private static LiveSound? ReadInput(SectionReader sound)
    {
        SoundSource? source = sound.Optional("input", Source, "The card, or the WLED, that scenes without music listen to.")?.Value;
        double? gate = sound.Optional("gate", ScalarParsers.Number(-70, 0, "dB"),
            $"The input is silent below this. Default: {CardGate}dB, for WLED {WledGate}dB.")?.Value;
        double? mostGain = sound.Optional("max-gain", ScalarParsers.Number(0, 70, "dB"),
            $"The most that a quiet input is raised. Default: {CardMostGain}dB, for WLED {WledMostGain}dB.")?.Value;
        if (!sound.Has("input") && Array.Find(["gate", "max-gain", "silence-after"], sound.Has) is { } idle)
            sound.Diagnostics.Warn(sound.PlaceOf(idle), $"'{idle}' does nothing without an input; add one, as in input: default");
        SoundConditions.Of(sound).HasInput = sound.Has("input");
        bool isCard = source?.Card is not null;
        gate ??= isCard ? CardGate : WledGate;
        mostGain ??= isCard ? CardMostGain : WledMostGain;
        return source is null ? null : new(source, new GainLimits(Factor(gate.Value), Factor(mostGain.Value)));
    }

    private static float Factor(double decibels) => (float)Math.Pow(10, decibels / 20);

    [GeneratedRegex("^(plug)?hw:[0-9]")]
    private static partial Regex NumberedCard();
}
