using System.Text.Json.Serialization;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Reading;

namespace Cascade.Host.SavedState;

/// <summary>
/// What people have asked of a show, as it is stored. The parameters are the top level's, as in <see cref="SavedZone"/>. Any other
/// member is optional, so that files without it open.
/// </summary>
internal sealed record SavedChoices(int Version, float Brightness, bool Blackout, string? Play = null, DateTimeOffset? Until = null)
{
    public const int CurrentVersion = 1;

    /// <summary>Whether <see cref="Play"/> covers the zones.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Takeover { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, SavedZone>? Zones { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, SavedVariable>? Variables { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SoundChoices? Sound { get; init; }

    [JsonIgnore]
    public bool IsValid =>
        this is { Version: CurrentVersion, Brightness: >= 0 and <= 1 }
        && Sound?.IsValid() != false
        && (Zones?.Values ?? []).All(zone => zone is { Brightness: >= 0 and <= 1 })
        && (Variables?.Values ?? []).All(variable => variable is { Type: not null, Value: not null });

    public static SavedChoices Of(IShowControl control)
    {
        var top = SavedZone.Of(control.TopLevel, control.Show);
        return new(CurrentVersion, top.Brightness, top.Blackout, top.Play, top.Until)
        {
            Takeover = top.Play is not null && control.TopLevel.Snapshot().Uninterrupted.Takeover,
            Zones = control.Zones is [_, ..] zones
                ? zones.ToDictionary(zone => zone.Zone.Name!, zone => SavedZone.Of(zone, control.Show))
                : null,
            Variables = SavedVariable.AllOf(control.Variables),
            Sound = control.Sound.Choices is var sound && sound != SoundChoices.None ? sound : null,
        };
    }

    /// <summary>This, with what a slider or a script moves left out.</summary>
    public SavedChoices WithoutLevels() => this with
    {
        Brightness = 0,
        Variables = null,
        Sound = null,
        Zones = Zones?.ToDictionary(zone => zone.Key, zone => zone.Value with { Brightness = 0 }),
    };

    /// <inheritdoc cref="SavedZone.Restore"/>
    public List<string> Restore(IShowControl control, DateTimeOffset now)
    {
        List<string> restored = new SavedZone(Brightness, Blackout, Play, Until).Restore(control.TopLevel, control.Show, now, Takeover);
        foreach (var (name, saved) in Zones ?? new Dictionary<string, SavedZone>())
        {
            if (control.FindZone(name) is { } zone)
                restored.AddRange(saved.Restore(zone, control.Show, now));
        }
        foreach (var (name, (type, value)) in Variables ?? new Dictionary<string, SavedVariable>())
        {
            if (control.Variables.TryRestore(name, type, value))
                restored.Add($"{Spelling.Quote(name)} set to {Spelling.Quote(value)}");
        }
        control.Sound.Choices = Sound ?? SoundChoices.None;
        if (control.Sound.Volume != control.Sound.Settings.Volume)
            restored.Add($"volume {control.Sound.Volume * 100:0}%");
        if (control.Sound.Delay != control.Sound.Settings.Delay)
            restored.Add($"delay {control.Sound.Delay.TotalMilliseconds:0}ms");
        return restored;
    }
}
