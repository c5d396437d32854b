using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Catalogue;

/// <summary>Reads <c>chips</c>: the single-wire chips that a show defines for itself.</summary>
internal static partial class ChipDefinitions
{
    private const string Key = "chips";

    private static readonly ValueParser<int> Nanoseconds = ScalarParsers.Word(new("time"), text =>
        (int)Math.Round(Amount(text, "350ns or 0.35us", ("ns", 1), ("us", 1e3), ("µs", 1e3), ("μs", 1e3), ("ms", 1e6)) switch
        {
            >= 1 and var nanoseconds when nanoseconds <= ChipTiming.LongestReset.TotalNanoseconds => nanoseconds,
            _ => throw new BadInputException($"{Spelling.Quote(text)} is out of range; write a time from 1ns to 10ms"),
        }));

    private static readonly ValueParser<PulseWindow> Window = NestedParsers.List(Nanoseconds).Then(ends =>
        ends is [var min, var max] && min <= max
            ? new PulseWindow(min, max)
            : throw new BadInputException("a window is the shortest time and then the longest; write it like [250ns, 550ns]"));

    private static readonly ValueParser<int> Clock = ScalarParsers.Word(new("text"), text =>
        Amount(text, "3.2MHz", ("kHz", 1e3), ("MHz", 1e6)) is >= SpiWaveform.SlowestClock and <= SpiWaveform.FastestClock and var hertz
            ? (int)Math.Round(hertz)
            : throw new BadInputException($"{Spelling.Quote(text)} is out of range; write a clock from 100kHz to 25MHz"));

    private static readonly ValueParser<TimeSpan> RepeatTime = ScalarParsers.Time.Then(time =>
        time >= SingleWireChip.ShortestRepeat && time <= SingleWireChip.LongestRepeat
            ? time
            : throw new BadInputException("this is out of range; write a time from 1ms to 1s"));

    private static readonly ValueParser<SpiWaveform> Waveform = NestedParsers.Section(ReadWaveform);

    public static ValueParser<double> ChannelCurrent { get; } = ScalarParsers.Milliamps.Then(milliamps =>
        milliamps > 0 ? milliamps : throw new BadInputException("a channel draws more than nothing; write a current such as 20mA"));

    public static OutputDefinitions Definitions { get; } = new(
        ChainWiring.TypeOf(new(Key, SingleWireChip.Ws2811.Timing, SingleWireChip.Ws2811.Waveform)),
        "or define a single-wire chip of your own under 'chips', with the times of its datasheet",
        ReadAll);

    private static IEnumerable<OutputType> ReadAll(SectionReader show)
    {
        var named = NestedParsers.Named(NestedParsers.Section(Read));
        var limited = named with
        {
            Parse = node => NestedParsers.AsMapping(node).Entries.Count <= Limits.DefinedChips
                ? named.Parse(node)
                : throw new BadInputException($"a show defines at most {Limits.DefinedChips} chips; remove those that it does not use"),
        };
        var chips = show.Optional(Key, limited,
            "Single-wire chips of your own, by the name that an output's 'chip' gives.")?.Value;
        // The outputs of a chip with errors are read as any chain's are, so that they add no errors of their own.
        return [.. from entry in chips?.Entries ?? []
                   let name = entry.Name.Text
                   where !string.IsNullOrWhiteSpace(name)
                   select entry.Value is { } chipNamed ? ChainWiring.TypeOf(chipNamed(name)) : Definitions.Any with { Name = name }];
    }

    // A section does not know its own name, so the chip is made once that is known.
    private static Func<string, SingleWireChip>? Read(SectionReader chip)
    {
        ChipTiming? timing = ReadTiming(chip);
        var given = chip.Optional("waveform", Waveform, "What to send on SPI. Default: the one that stays furthest inside the windows.");
        int channels = chip.Get("channels", ScalarParsers.Integer(1, SingleWireChip.MaxChannels), "3", "The channels of one chip.");
        ChannelOrder order = chip.Get("order", ChannelOrder.Parser, "rgb", "The usual order of its channels; an output may give another.");
        double channelMilliamps = chip.Get("channel-current", ChannelCurrent, "20mA", "What one channel draws at full.");
        double idleMilliamps = chip.Get("idle-current", ScalarParsers.Milliamps, "1mA", "What one dark chip draws.");
        var repeat = chip.Optional("repeat-after", RepeatTime, "For a chip that goes dark without frames: how long the line may idle.");
        if (timing is null || !chip.IsValid)
            return null;

        if (given?.Value.WhyOutside(timing) is { } problem)
            throw new BadInputException($"{problem}; change the waveform, or remove it to have one worked out", given.Place);
        SpiWaveform waveform = given?.Value ?? SpiWaveform.Fit(timing) ?? throw new BadInputException(SingleWireChip.NoWaveformFits);
        return name => new(name, timing, waveform)
        {
            Channels = channels,
            Order = order.Letters,
            ChannelMilliamps = channelMilliamps,
            IdleMilliamps = idleMilliamps,
            RepeatAfter = repeat?.Value,
        };
    }

    private static ChipTiming? ReadTiming(SectionReader chip)
    {
        var zeroHigh = chip.Required("zero-high", Window, "The shortest and longest high time of a 0 (T0H), as in [250ns, 550ns].");
        var oneHigh = chip.Required("one-high", Window, "The shortest and longest high time of a 1 (T1H), as in [650ns, 950ns].");
        var period = chip.Required("period", Window, "The shortest and longest time of a whole bit, as in [1100ns, 1850ns].");
        var reset = chip.Required("reset", Nanoseconds, "The shortest low time that ends a frame, as in 280us.");
        if (zeroHigh is null || oneHigh is null || period is null || reset is null)
            return null;
        if (ChipTiming.WhyAmbiguous(zeroHigh.Value, oneHigh.Value) is { } problem)
            chip.Error("one-high", problem);
        else if (reset.Value <= period.Value.MaxNanoseconds)
            chip.Error("reset", "a reset is longer than a bit; check its unit, which is usually us");
        else
            return new(zeroHigh.Value, oneHigh.Value, period.Value, TimeSpan.FromMicroseconds(reset.Value / 1000.0));
        return null;
    }

    private static SpiWaveform? ReadWaveform(SectionReader waveform)
    {
        var clock = waveform.Required("clock", Clock, "The SPI clock to ask for, as in 3.2MHz.");
        var zero = waveform.Required("zero", ScalarParsers.Text, "The four or eight SPI bits of a 0, as in 1000.");
        var one = waveform.Required("one", ScalarParsers.Text, "The SPI bits of a 1, as in 1100.");
        return clock is null || zero is null || one is null ? null
            : SpiWaveform.WhyMalformed(zero.Value, one.Value) is { } problem ? throw new BadInputException(problem)
            : new(clock.Value, zero.Value, one.Value);
    }

    private static double Amount(string text, string example, params (string Name, double Factor)[] units)
    {
        Match parts = NumberAndUnit().Match(text);
        if (Quantities.TryNumber(text, out _))
            throw new BadInputException($"{Spelling.Quote(text)} needs its unit; write it like {example}");
        return units.FirstOrDefault(unit => Spelling.Same(unit.Name, parts.Groups[2].Value)) is (not null, var factor)
            ? Quantities.Number(parts.Groups[1].Value, unit: parts.Groups[2].Value) * factor
            : throw new BadInputException($"{Spelling.Quote(text)} is not understood; write it like {example}");
    }

    [GeneratedRegex(@"^([0-9.,]+)\s*(\p{L}+)$")]
    private static partial Regex NumberAndUnit();
}
