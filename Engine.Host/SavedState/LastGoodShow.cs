using System.Text.Json;
using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.SavedState;

/// <summary>The text of the last show that loaded, includes too, kept beside its saved state. Its assets are not kept.</summary>
internal sealed class LastGoodShow(StateFile state)
{
    private const string Subject = "last good show";
    private const int CurrentVersion = 1, LargestBytes = 8 * Limits.TextFileBytes;

    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web);

    private readonly Lock gate = new();

    public string Location { get; } = Path.ChangeExtension(state.Location, ".show.json");

    /// <summary>The texts by full path; null if none are kept, or the file is damaged.</summary>
    public IReadOnlyDictionary<string, string>? Read()
    {
        try
        {
            string json = InputFile.Decode(InputFile.ReadBytes(Location, LargestBytes), Location);
            return JsonSerializer.Deserialize<Stored>(json, Style) is { Version: CurrentVersion } stored ? stored.Sources : null;
        }
        catch (Exception error) when (error is JsonException or BadInputException or IOException)
        {
            return null;
        }
    }

    /// <summary>Any thread may call it. It writes only if the text has changed, to spare the card. A failure is a notice.</summary>
    public void Keep(Show show, Notices notices)
    {
        // A draft from the console, and what plays before the first start, have never been the show.
        if (show.Context.GivenTexts.Count > 0)
            return;
        lock (gate)
        {
            try
            {
                if (Read()?.SequenceEqual(show.Context.Sources) != true)
                    StateFile.WriteText(Location, JsonSerializer.Serialize(new Stored(CurrentVersion, show.Context.Sources), Style));
                notices.Report(Subject, null);
            }
            catch (BadInputException bad)
            {
                notices.Report(Subject, bad.Message);
            }
        }
    }

    private sealed record Stored(int Version, IReadOnlyDictionary<string, string>? Sources);
}
