using System.ComponentModel;
using Cascade.Core.Colours;
using Cascade.Core.Reading;
using Cascade.Effects.Palettes;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Files;

namespace Cascade.Host.Web.Forms;

internal sealed record PaletteSwatch(
    [property: Description("A built-in name, or a file's path.")] string Name,
    bool IsFile,
    string Help,
    [property: Description("As #rrggbb, evenly from its start to its end.")] IReadOnlyList<string> Colours)
{
    private const int Samples = 13;

    /// <summary>The files in the show's folder that can be read, then the built-in palettes.</summary>
    public static IReadOnlyList<PaletteSwatch> All(ShowFolder folder, AssetFiles files) =>
    [
        .. files.List().Where(file => file.Kind == "palette").Select(file => OfFile(folder, file.Path)).OfType<PaletteSwatch>(),
        .. NamedPalettes.All.Select(named => new PaletteSwatch(named.Name, IsFile: false, named.Help, ColoursOf(named.Palette))),
    ];

    private static PaletteSwatch? OfFile(ShowFolder folder, string path)
    {
        try
        {
            return new(path, IsFile: true, path, ColoursOf(PaletteFile.Read(Path.Join(folder.Root, path), warn: _ => { })));
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private static string[] ColoursOf(Palette palette) =>
    [
        .. from sample in Enumerable.Range(0, Samples)
           let colour = palette.At(new Floats(sample / (Samples - 1f)))
           select ColourText.ToHex(new(colour.R[0], colour.G[0], colour.B[0])),
    ];
}
