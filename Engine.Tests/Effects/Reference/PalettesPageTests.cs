using Cascade.Core.Colours;
using Cascade.Effects.Palettes;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Effects.Reference;

public sealed class PalettesPageTests
{
    private const string Introduction = """
        # Palettes

        A palette is a ramp of colours. The `palette` of an [effect](effects.md) is a built-in name, a list of colours, one colour, or
        a file.

        ```yaml
        scenes:
          named:
            layers: [{effect: noise, palette: ocean}]
          listed:
            layers: [{effect: gradient, palette: [navy, "#ff4080", 2700K]}]
          changing:
            layers: [{effect: plasma, palette: [black, {keys: {0s: red, 1m: blue}}, white]}]
        ```

        ## Lists

        - The colours stand at even steps. Each may be keyframed, and may be partly or wholly `transparent`.
        - Between two colours, lightness, chroma and hue change evenly in the Oklab colour space, the short way round the hues. So
          blue to yellow never passes through grey. To choose the way, put a third colour between them.
        - A palette that ends on the colour that it begins with is a loop: effects that keep moving through it start again at its
          beginning. Through any other they run back, so there is never a seam.

        ## Files

        Write the file's path from the show, as in `palette: colours/brand.gpl`. Its kind is recognised by its content.

        | Kind | Holds | Is read as |
        |---|---|---|
        | GIMP (`.gpl`) | `GIMP Palette`, then a colour a line: `255 136 0 orange`. With `Channels: RGBA`, a fourth number is alpha. | A list. A number outside 0 to 255 is clamped, with a warning. |
        | xLights (`.xpalette`) | `#FF0000,#00FF00,`: colours or gradients, with commas. | Evenly spaced slots, mixed channel by channel as in xLights. All are used, black ones too. |
        | WLED (`.json`) | `{"palette": [0, "ff0000", 255, "0000ff"]}`: a position from 0 to 255, then a colour in hexadecimal or as three numbers. | Stops at their positions, mixed channel by channel as in WLED. An incomplete stop, or one beyond 255, ends the list with a warning. |

        ## Built-in palettes

        | Name | Colours | Description |
        |---|---|---|
        """;

    [Fact]
    public void The_page_shows_every_palette()
    {
        foreach (NamedPalette named in NamedPalettes.All)
        {
            using Image<Rgb24> swatch = Swatch(named.Palette);
            GeneratedDocs.Picture($"pictures/palettes/{named.Name}.png", swatch);
        }
        GeneratedDocs.Only("pictures/palettes", NamedPalettes.All.Select(named => $"{named.Name}.png"));
        var rows = NamedPalettes.All
            .Select(named => $"| `{named.Name}` | ![{named.Name}](pictures/palettes/{named.Name}.png) | {named.Help} |\n");
        GeneratedDocs.Page("palettes.md", $"{GeneratedDocs.Notice}\n\n{Introduction.ReplaceLineEndings("\n")}\n{string.Concat(rows)}");
    }

    private static Image<Rgb24> Swatch(Palette palette)
    {
        var swatch = new Image<Rgb24>(256, 20);
        for (int x = 0; x < swatch.Width; x++)
        {
            Rgba colour = palette.At(new(x / (swatch.Width - 1f)));
            for (int y = 0; y < swatch.Height; y++)
                swatch[x, y] = ScreenColour.ToPixel(new(colour.R[0], colour.G[0], colour.B[0]));
        }
        return swatch;
    }
}
