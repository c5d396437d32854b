using Cascade.Core;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;
using Cascade.Effects.Images;
using Cascade.Effects.Palettes;
using Cascade.Effects.Sequences;
using Cascade.Effects.Text;

namespace Cascade.Host.Web.Files;

/// <summary>
/// A kind of file that a show can name. <c>Verify</c> reads one, and throws <see cref="BadInputException"/> if it is not whole.
/// </summary>
internal sealed record AssetKind(string Name, IReadOnlyList<string> Extensions, Action<string> Verify)
{
    public static IReadOnlyList<AssetKind> All { get; } =
    [
        new("image", [".png", ".apng", ".gif", ".jpg", ".jpeg", ".webp", ".bmp"], VerifyImage),
        new("sequence", [".fseq", ".eseq"], path => FseqReader.Verify(FseqFile.Read(path))),
        new("music", MusicFile.Extensions, path => MusicAnalyser.Analyse(path)),
        new("palette", [".gpl", ".xpalette", ".json"], path => PaletteFile.Read(path, warn: _ => { })),
        new("layout", [".csv", ".tsv", ".xmodel", ".json"], path => LayoutFile.Parse(InputFile.ReadText(path), path)),
        new("font", [".bdf"], path => BdfFontReader.Parse(InputFile.ReadText(path), path)),
    ];

    /// <summary>The kinds that a file's name allows.</summary>
    public static AssetKind[] For(string name) =>
        [.. All.Where(kind => kind.Extensions.Contains(Path.GetExtension(name), Spelling.Comparer))];

    /// <summary>The first of the kinds that the content of a file bears out.</summary>
    /// <exception cref="BadInputException">It is none of them.</exception>
    public static AssetKind Identify(string path, ReadOnlySpan<AssetKind> kinds)
    {
        try
        {
            kinds[0].Verify(path);
            return kinds[0];
        }
        catch (BadInputException) when (kinds.Length > 1)
        {
            return Identify(path, kinds[1..]);
        }
    }

    private static void VerifyImage(string path)
    {
        var image = new ImageFile(path, InputFile.ReadBytes(path, Limits.ImageFileBytes));
        image.Decode(new AxisDownscale(image.Width, To: 1, Window: 1), new AxisDownscale(image.Height, To: 1, Window: 1));
    }
}
