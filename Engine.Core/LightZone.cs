using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;

namespace Cascade.Core;

/// <summary>One of the <c>zones</c> of a started <see cref="LightShow"/>. Any thread may steer it.</summary>
public sealed class LightZone
{
    private readonly IShowControl show;
    private readonly IZoneControl zone;

    internal LightZone(IShowControl show, IZoneControl zone)
    {
        this.show = show;
        this.zone = zone;
    }

    /// <summary>As the show file spells it.</summary>
    public string Name => zone.Zone.Name ?? "";

    /// <summary>The scene or playlist that plays, even under a blackout; null if none does.</summary>
    public string? Playing => zone.Snapshot() is { IsDark: false } now ? now.Current.Programme.Name : null;

    /// <summary>Multiplies the zone's own brightness: 0 to 1.</summary>
    public double Brightness
    {
        get => (double)(decimal)zone.Dimmer.Brightness;
        set => zone.Dimmer.Brightness = CheckedBrightness(value);
    }

    /// <summary>Keeps it dark, while what it plays runs on.</summary>
    public bool Blackout
    {
        get => zone.Dimmer.Blackout;
        set => zone.Dimmer.Blackout = value;
    }

    /// <summary>Fades to a scene or a playlist; with null, back to the zone's schedule or its own choice.</summary>
    public void Play(string? name) => Play(name, takeover: false);

    internal static float CheckedBrightness(double value) =>
        value is >= 0 and <= 1 ? (float)value : throw new ArgumentOutOfRangeException(nameof(value), value, "A brightness is from 0 to 1.");

    internal static ArgumentException NoSuchProgramme(string name) =>
        new($"The show has no scene or playlist named '{name}'.", nameof(name));

    internal void Play(string? name, bool takeover)
    {
        if (name is null)
            zone.Resume();
        else
            zone.Play(show.Show.Find(name)?.Name ?? throw NoSuchProgramme(name), takeover);
    }
}
