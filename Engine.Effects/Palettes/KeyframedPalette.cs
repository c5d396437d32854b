namespace Cascade.Effects.Palettes;

/// <summary>A list of colours of which some change, by keyframes or by following an input.</summary>
internal sealed class KeyframedPalette : IAnimated
{
    private readonly Animated<Colour>[] colours;
    private readonly PaletteStop[] stops;

    public KeyframedPalette(IReadOnlyList<Signal<Colour>> signals)
    {
        colours = [.. signals.Select(signal => new Animated<Colour>(signal, Colour.Mix))];
        stops = Palette.Evenly([.. colours.Select(colour => colour.Value)]);
        // Decided once, or the picture would jump when the two ends happen to meet.
        Palette = new(stops, isLoop: AreAlike(signals[0], signals[^1]));
    }

    public Palette Palette { get; }

    public bool MoveTo(in FrameContext frame)
    {
        bool changed = false;
        for (int i = 0; i < stops.Length; i++)
        {
            changed |= colours[i].MoveTo(frame);
            stops[i] = stops[i] with { Colour = colours[i] };
        }
        if (changed)
            Palette.Fill(stops);
        return changed;
    }

    private static bool AreAlike(Signal<Colour> first, Signal<Colour> last) =>
        first is Keyframes<Colour> && last is Keyframes<Colour> ? first.Bounds.SequenceEqual(last.Bounds) : first == last;
}
