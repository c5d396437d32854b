namespace Cascade.Effects.Palettes;

/// <summary>A list of colours of which some change with time.</summary>
internal sealed class KeyframedPalette : IAnimated
{
    private readonly Animated<Colour>[] colours;
    private readonly PaletteStop[] stops;

    public KeyframedPalette(IReadOnlyList<Keyframes<Colour>> keyframes)
    {
        colours = [.. keyframes.Select(keys => new Animated<Colour>(keys, Colour.Mix))];
        stops = Palette.Evenly([.. colours.Select(colour => colour.Value)]);
        // Decided once, or the picture would jump when the two ends happen to meet.
        Palette = new(stops, isLoop: colours[0].Keys.SequenceEqual(colours[^1].Keys));
    }

    public Palette Palette { get; }

    public void MoveTo(TimeSpan time)
    {
        bool changed = false;
        for (int i = 0; i < stops.Length; i++)
        {
            colours[i].MoveTo(time);
            changed |= stops[i].Colour != colours[i].Value;
            stops[i] = stops[i] with { Colour = colours[i] };
        }
        if (changed)
            Palette.Fill(stops);
    }
}
