using Cascade.Core.Playback;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Variables;

namespace Cascade.Core.Desks;

/// <summary>Something in a show that a few of a desk's channels set. The render thread calls it.</summary>
internal abstract class DeskControl(string target, int channels)
{
    /// <summary>What it sets, in words. Two controls set the same thing if these are equal.</summary>
    public string Target => target;

    public int Channels => channels;

    /// <summary>Called when the signal begins, and whenever its channels change.</summary>
    public abstract void Set(IShowControl control, ReadOnlySpan<byte> levels);

    /// <summary>Gives the target back to whatever else sets it.</summary>
    public abstract void Release(IShowControl control);

    protected static string NameOf(string? zone) => zone is null ? "the show" : $"the zone {Spelling.Quote(zone)}";
}

/// <summary>Multiplies the other brightnesses.</summary>
internal sealed class DeskBrightness(string? zone, int bytesInValue) : DeskControl($"the brightness of {NameOf(zone)}", bytesInValue)
{
    public override void Set(IShowControl control, ReadOnlySpan<byte> levels) =>
        control.FindZone(zone)?.Dimmer.Desk = (float)DmxLevel.FractionOf(levels);

    public override void Release(IShowControl control) => control.FindZone(zone)?.Dimmer.Desk = 1;
}

/// <summary>Plays the scene or playlist with the highest level that the channel reaches. The choices are in rising order.</summary>
internal sealed class DeskPlayChoice(string? zone, KeyValuePair<byte, string>[] choices, bool takeover)
    : DeskControl($"what {NameOf(zone)} plays", 1)
{
    public override void Set(IShowControl control, ReadOnlySpan<byte> levels)
    {
        string? chosen = null;
        foreach (var (from, name) in choices)
            chosen = levels[0] >= from ? name : chosen;
        control.FindZone(zone)?.Override(chosen, takeover);
    }

    public override void Release(IShowControl control) => control.FindZone(zone)?.Override(null);
}

/// <summary>A number from its least to its most, or a colour from red, green and blue.</summary>
internal sealed class DeskVariable(Variable variable, int bytesInValue)
    : DeskControl($"the variable {Spelling.Quote(variable.Name)}", variable is ColourVariable ? 3 * bytesInValue : bytesInValue)
{
    public override void Set(IShowControl control, ReadOnlySpan<byte> levels) => control.Variables.Override(variable.Name,
        variable is NumberVariable number
            ? new VariableValue(double.Lerp(number.Min, number.Max, DmxLevel.FractionOf(levels)))
            : new VariableValue(Colour: new(Component(levels, 0), Component(levels, 1), Component(levels, 2))));

    public override void Release(IShowControl control) => control.Variables.Override(variable.Name, null);

    private float Component(ReadOnlySpan<byte> levels, int index) =>
        (float)DmxLevel.FractionOf(levels.Slice(index * bytesInValue, bytesInValue));
}
