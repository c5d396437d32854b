using Cascade.Core.Playback.Sound;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;

namespace Cascade.Host.Commands;

/// <summary>What <c>check</c> says of a show's music: above all, which file <c>auto</c> has found, and which zone is heard.</summary>
internal static class MusicReport
{
    /// <summary>By scene or playlist.</summary>
    public static Dictionary<string, Row> Rows(Show show) => show.Programmes.Where(programme => programme.Music is not null).ToDictionary(
        programme => programme.Name,
        programme => new Row(Path.GetRelativePath(".", programme.Music!.Song.Name), Math.Round(programme.Music.Length.TotalSeconds, 3),
            Math.Round(programme.Music.Song.Analysis.Tempo, 1)));

    public static void Write(Show show, TextWriter output)
    {
        if (!show.HasMusic)
            return;
        output.WriteLine();
        TextTable.Write(output, ["music of", "file", "length", "tempo"], Rows(show).Select(named => new[]
        {
            named.Key, named.Value.File, Quantities.Format(TimeSpan.FromSeconds(Math.Round(named.Value.Seconds, 1))),
            $"{named.Value.Tempo}",
        }));
        string[] zones = [.. show.Zones.Prepend(show.TopLevel).Where(zone => PlaysMusic(show, zone))
            .Select(zone => zone.Name is null ? "the top level" : Spelling.Quote(zone.Name))];
        if (zones.Length > 1 && SoundSettings.Of(show).Zone is null)
        {
            output.WriteLine("\n" + WrappedText.Wrap("Note: one zone is heard at a time, the first of these that has music playing: "
                + $"{string.Join(", ", zones)}. To hear only one, name it as 'zone' under 'sound'.", ""));
        }
    }

    private static bool PlaysMusic(Show show, Zone zone) =>
        zone.Played.Select(show.Find).Append(zone.Schedule is null ? zone.Default : null)
            .Any(played => played?.HasMusicAfter(default) == true);

    internal sealed record Row(string File, double Seconds, double Tempo);
}
