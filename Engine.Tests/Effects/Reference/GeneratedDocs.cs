using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Effects.Reference;

/// <summary>Checks files under docs/ against what the product makes of them now, or rewrites them.</summary>
internal static class GeneratedDocs
{
    public const string Notice = "<!-- Generated. To rewrite it, run the tests with CASCADE_UPDATE_DOCS=1. -->";

    private static readonly PngEncoder Smallest = new() { CompressionLevel = PngCompressionLevel.BestCompression };
    private static readonly bool Updating = Environment.GetEnvironmentVariable("CASCADE_UPDATE_DOCS") == "1";

    public static void Page(string name, string text) =>
        Keep(name, path => File.ReadAllText(path).ReplaceLineEndings("\n") == text, path => File.WriteAllText(path, text));

    public static void Picture(string name, Image<Rgb24> picture) =>
        Keep(name, path => Matches(path, picture), path => picture.SaveAsPng(path, Smallest));

    /// <summary>A folder holds these pictures and no others.</summary>
    public static void Only(string folder, IEnumerable<string> names)
    {
        FileInfo[] files = new DirectoryInfo(Repository.PathOf($"docs/{folder}")).GetFiles("*.png");
        foreach (string name in files.Select(file => file.Name).Except(names))
            Keep($"{folder}/{name}", _ => false, File.Delete);
    }

    private static void Keep(string name, Func<string, bool> isFresh, Action<string> renew)
    {
        string path = Repository.PathOf($"docs/{name}");
        if (File.Exists(path) && isFresh(path))
            return;
        Assert.True(Updating, $"docs/{name} is stale; run the tests with CASCADE_UPDATE_DOCS=1.");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        renew(path);
    }

    // Another system's maths library may round a few values the other way.
    private static bool Matches(string path, Image<Rgb24> picture)
    {
        using var stored = Image.Load<Rgb24>(path);
        return stored.Size() == picture.Size()
            && BytesOf(stored).Zip(BytesOf(picture)).All(pair => Math.Abs(pair.First - pair.Second) <= 2);
    }

    private static byte[] BytesOf(Image<Rgb24> image)
    {
        byte[] bytes = new byte[image.Width * image.Height * 3];
        image.CopyPixelDataTo(bytes);
        return bytes;
    }
}
