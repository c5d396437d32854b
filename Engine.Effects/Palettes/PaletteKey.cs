using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Variables;

namespace Cascade.Effects.Palettes;

/// <summary>Reads an effect's <c>palette</c>.</summary>
internal static class PaletteKey
{
    private static readonly string[] Names = [.. NamedPalettes.All.Select(palette => palette.Name)];

    private static readonly ValueSchema Schema = new OneOfSchema(
        new ScalarSchema("palette") { Words = Names }, Colours(new(VariableTable.Empty)).Schema, ScalarParsers.File.Schema);

    public static Palette Palette(this EffectParameters p, string fallback) => p.Section.Get(
        "palette", new ValueParser<Palette>(Schema, node => Read(node, p)), fallback,
        "Its colours: a name, a list, or a WLED, GIMP or xLights file.");

    private static Palette Read(YamlNode node, EffectParameters p)
    {
        if (node is not YamlScalar)
            return FromColours(node, p);
        string text = ScalarParsers.Text.Parse(node);
        if (NamedPalettes.Find(text) is { } named)
            return named;
        if (text.AsSpan().ContainsAny("./\\") && !text.Contains('('))
            return PaletteFile.NamedBy(node);
        if (text.Contains(',') && !text.Contains('('))
            throw new BadInputException("a list of colours needs brackets; write it like [red, orange, \"#ffe000\"]");
        try
        {
            return new([new(0, ColourText.Parse(text))]);
        }
        catch (BadInputException) when (text.All(char.IsLetter))
        {
            throw ScalarParsers.Unknown("palette", text, Names);
        }
    }

    private static Palette FromColours(YamlNode node, EffectParameters p) =>
        Colours(p.Sources).Parse(node) is { Count: > 0 } colours
            ? p.Track(new KeyframedPalette(colours)).Palette
            : throw new BadInputException("this palette has no colours; list some, as in [red, orange]");

    private static ValueParser<IReadOnlyList<Signal<Colour>>> Colours(FollowSources sources) =>
        NestedParsers.List(SignalParsers.Colour(sources), Limits.PaletteColours);
}
