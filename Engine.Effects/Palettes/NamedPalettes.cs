using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

/// <summary>A built-in palette. Its table is made when a show first uses it.</summary>
internal sealed class NamedPalette(string name, string help, string colours)
{
    private readonly Lazy<Palette> palette = new(() => new(Palette.Evenly([.. colours.Split(' ').Select(Parse)])));

    public string Name => name;

    public string Help => help;

    public Palette Palette => palette.Value;

    private static Colour Parse(string hex) => ColourText.Parse("#" + hex);
}

internal static class NamedPalettes
{
    public static IReadOnlyList<NamedPalette> All { get; } =
    [
        new("spectrum", "Every hue, as a loop.", "ff0000 ff8a00 ffe600 20ff00 00ffc8 0090ff 2a18ff b400ff ff00a0 ff0000"),
        new("pastel", "Every hue, softly, as a loop.", "ff9aa8 ffc98a f6f59a 9af5b4 8fd8ff c0a4ff ff9aa8"),
        new("neon", "Pink, violet and cyan, as a loop.", "ff0a8c 8a14ff 0a5cff 00f0ff 8a14ff ff0a8c"),
        new("carnival", "Strong party colours, as a loop.", "ff1440 ff9000 ffe014 00e08c 1478ff c814ff ff1440"),
        new("ocean", "Deep water up to foam.", "001250 003cb4 0082e6 00d2d2 c8fff0"),
        new("lagoon", "Sunlit shallows.", "003264 00789b 00c3be 78f5dc f5fff0"),
        new("glacier", "Blue ice and snow.", "0a28a0 2878f0 78c8ff d2f0ff ffffff"),
        new("midnight", "A night sky.", "04042d 10107d 3228c8 7864ff d2c8ff"),
        new("sky", "Blue sky to white cloud.", "0546d2 1e78f0 8cbeff e6eeff ffffff"),
        new("aurora", "Green at the hem, violet above.", "50ff78 00f08c 00bec8 5a50ff d228c8"),
        new("forest", "Shade to sunlit leaves.", "00320f 006e1e 28aa14 96d714 ebf064"),
        new("meadow", "Grass and spring flowers.", "00a046 64dc1e ffeb28 fff5d2 ff82be"),
        new("mint", "Cool greens.", "005546 00aa78 46f0aa d7ffe6"),
        new("citrus", "Lime, lemon and orange.", "46d200 c8f000 ffe100 ff9600 ff5000"),
        new("flame", "Black through red and yellow to white heat.", "000000 8c0a00 f03c00 ff8c00 ffd23c fff5c8"),
        new("gas", "A blue flame.", "000000 050a82 0a46f0 28aaff b4f0ff ffffff"),
        new("ember", "A dying fire.", "280200 820a00 dc2d00 ff6e0a ffaa3c"),
        new("magma", "Dark crust to molten rock.", "140005 5a0208 c81400 ff5a00 ffc828"),
        new("sunset", "Violet dusk down to a golden horizon.", "28149b 8c14b4 f01e6e ff6414 ffc83c"),
        new("dawn", "First light.", "283c9b 8c6ed2 ff8ca0 ffbe82 fff0c8"),
        new("desert", "Red rock and sand.", "781e0f c8501e f09141 ffd28c"),
        new("autumn", "Turning leaves.", "780a14 d22805 ff7800 ffbe14 96a00a"),
        new("gold", "Bronze to pale gold.", "6e3200 c87305 ffb428 ffe6a0"),
        new("tungsten", "Warm whites, like old lamps.", "ff8228 ffaa5a ffcd96 ffebd2"),
        new("rose", "Wine to blush.", "6e002d d20a55 ff5a8c ffc8d2"),
        new("orchid", "Indigo, purple and pink.", "28058c 780adc dc32e6 ffa0e6"),
        new("candy", "Pink, cream and aqua.", "ff3c96 ffa0c8 fff0dc 78f0e6 28b4ff"),
        new("peacock", "Blue, teal, green and gold.", "280aa0 005ae6 00b9aa 28d246 f0c81e"),
        new("thermal", "A heat camera's scale.", "0a0046 5a00b4 dc1478 ff6400 ffdc14 ffffff"),
        new("festive", "Red, gold and green.", "f00a0a ffbe3c 00be28"),
        new("halloween", "Purple, pumpkin and slime.", "6400d2 ff5a00 64e600"),
        new("mono", "Black to white.", "000000 ffffff"),
    ];

    public static Palette? Find(string name) => All.FirstOrDefault(known => Spelling.Same(known.Name, name))?.Palette;
}
