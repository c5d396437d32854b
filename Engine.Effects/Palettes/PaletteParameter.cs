using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

internal static class PaletteParameter
{
    private static readonly Kind<IReadOnlyList<Keyframes<Colour>>> Colours =
        Nested.List(Keyframes.Of(ColourText.Kind), Limits.PaletteColours);

    private static readonly string[] Names = [.. NamedPalettes.All.Select(palette => palette.Name)];

    private static readonly Form Form = new EitherForm(new ScalarForm("palette") { Words = Names }, Colours.Form, Kinds.File.Form);

    public static Palette Palette(this Parameters p, string fallback) => p.Section.Get(
        "palette", new Kind<Palette>(Form, node => Read(node, p)), fallback, "Its colours: a name, a list, or a WLED or GIMP file.");

    private static Palette Read(Node node, Parameters p)
    {
        if (node is not Scalar)
            return FromColours(node, p);
        string text = Kinds.Text.Parse(node);
        if (NamedPalettes.Find(text) is { } named)
            return named;
        if (text.AsSpan().ContainsAny("./\\") && !text.Contains('('))
            return PaletteFile.Read(Kinds.File.Parse(node), warning => node.Findings.Warn(node.Place, warning));
        if (text.Contains(',') && !text.Contains('('))
            throw new BadInputException("a list of colours needs brackets; write it like [red, orange, \"#ffe000\"]");
        try
        {
            return new([new(0, ColourText.Parse(text))]);
        }
        catch (BadInputException) when (text.All(char.IsLetter))
        {
            throw Kinds.Unknown("palette", text, Names);
        }
    }

    private static Palette FromColours(Node node, Parameters p) => Colours.Parse(node) is { Count: > 0 } colours
        ? p.Track(new KeyframedPalette(colours)).Palette
        : throw new BadInputException("this palette has no colours; list some, as in [red, orange]");
}
