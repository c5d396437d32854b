using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Shows;

/// <summary>A cue's <c>for</c> or <c>fade</c>: a time, or else a count of beats.</summary>
internal readonly partial record struct CueLength(TimeSpan Time, int? Beats = null)
{
    public static ValueParser<CueLength> Parser { get; } = ScalarParsers.Word<CueLength>(new("time"), text =>
        Counted().Match(text) is { Success: true } counted
            ? new(default, (int)ScalarParsers.InRange(Quantities.Integer(counted.Groups[1].Value), 1, Limits.CueBeats))
            : new(Quantities.Time(text)));

    /// <summary>As a time, for a cue that starts <paramref name="from"/> into its music.</summary>
    /// <exception cref="BadInputException">There are no beats to count.</exception>
    public TimeSpan In(Music? music, TimeSpan from) => Beats is not { } count
        ? Time
        : music?.Song.LengthOfBeats(from, count)
            ?? throw new BadInputException("beats are counted in music, and there is none; give the scene or the playlist its 'music'");

    [GeneratedRegex(@"^(.+?)\s*beats?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Counted();
}
