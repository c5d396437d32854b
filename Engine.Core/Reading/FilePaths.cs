namespace Cascade.Core.Reading;

/// <summary>Finds the file that a show names, whichever system the show was written on.</summary>
internal static class FilePaths
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive, AttributesToSkip = 0 };

    public static string Resolve(YamlScalar name)
    {
        string path = Locate(name, isFolder: false);
        name.Context.Files.Add(path);
        return path;
    }

    /// <summary>The full path of a folder whose files are read as the show plays. A change in it does not reload the show.</summary>
    public static string ResolveFolder(YamlScalar name) => Path.GetFullPath(Locate(name, isFolder: true));

    /// <summary>Windows and macOS find Logo.PNG for logo.png; the Pi that the show is copied to would not.</summary>
    public static string InStoredCase(string path)
    {
        if (Path.Exists(path) || Path.GetDirectoryName(path) is not { } parent)
            return path;
        parent = parent.Length == 0 ? parent : InStoredCase(parent);
        string name = Path.GetFileName(path), folder = parent.Length == 0 ? "." : parent;
        string[] matches = Directory.Exists(folder)
            ? [.. Directory.EnumerateFileSystemEntries(folder, "*", AnyCase).Select(entry => Path.GetFileName(entry))
                .Where(e => SameName(e, name))]
            : [];
        return Path.Join(parent, matches.Length == 1 ? matches[0] : name);
    }

    /// <summary>In any letter case, and however their accents are stored.</summary>
    public static bool SameName(string a, string b) => Spelling.Same(UnicodeComposition.Compose(a), UnicodeComposition.Compose(b));

    private static string Locate(YamlScalar name, bool isFolder)
    {
        string written = name.Text.Trim();
        if (written.Length is 0 or > Limits.PathCharacters)
            throw new BadInputException($"a path has 1 to {Limits.PathCharacters:N0} characters; name a file, as in assets/logo.png");
        if (written.Any(c => char.IsControl(c) || c is '\u2028' or '\u2029'))
            throw new BadInputException(YamlMistakes.EscapedPath);
        string path = InStoredCase(Path.Combine(Path.GetDirectoryName(name.Document.File) ?? "", written.Replace('\\', '/')));
        if (name.Context.Confinement?.Allows(isFolder ? Path.Join(path, "any file") : path) == false)
            throw new BadInputException($"{Spelling.Quote(written)} is outside the show's folder; copy it in, and name it from there");
        name.Context.Files.Named.Add(new(name, Path.GetFullPath(path)));
        return path;
    }
}
