using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.Importing.Sources;

/// <summary>The files in a folder that is imported and in its subfolders: the nearest first, and then by name.</summary>
internal sealed class SourceFolder
{
    private static readonly EnumerationOptions Visible = new() { AttributesToSkip = FileAttributes.Hidden };

    // xLights' and macOS's own copies of what is in the folder.
    private static readonly string[] Copies = ["Backup", "RenderCache", "__MACOSX"];

    private readonly List<string> files = [];
    private readonly ILookup<string, string> byName;

    public SourceFolder(string root)
    {
        Root = root;
        List<string> level = [root];
        int entries = 0;
        for (int depth = 0; depth <= Limits.ImportedFolderDepth; depth++)
        {
            List<string> next = [];
            foreach (string entry in level.SelectMany(EntriesIn))
            {
                if (++entries > Limits.ImportedFiles)
                    throw new BadInputException($"{root} holds more than {Limits.ImportedFiles:N0} files; give the show its own folder");
                // A show cannot name a path with a backslash or a line break in it.
                if (Path.GetFileName(entry) is var name && !IsCopy(name) && !name.Any(letter => letter == '\\' || char.IsControl(letter)))
                    (Directory.Exists(entry) ? next : files).Add(entry);
            }
            level = next;
        }
        byName = files.ToLookup(file => UnicodeComposition.Compose(Path.GetFileName(file)), Spelling.Comparer);
    }

    public string Root { get; }

    public static string ReadText(string path) => InputFile.Decode(InputFile.ReadBytes(path, Limits.ImportedFileBytes), path);

    public static bool IsCopy(string name) => Copies.Contains(name, Spelling.Comparer);

    /// <summary>The files of a name, in any case and at any depth.</summary>
    public IEnumerable<string> Named(string name) => byName[UnicodeComposition.Compose(name)];

    public IEnumerable<string> WithExtension(string extension) => files.Where(file => Spelling.Same(Path.GetExtension(file), extension));

    /// <summary>A file in the folder itself, in any case; null if there is none.</summary>
    public static string? FileIn(string folder, string name) =>
        Directory.GetFiles(folder, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).Order().FirstOrDefault();

    private static IEnumerable<string> EntriesIn(string folder) =>
        Directory.GetFileSystemEntries(folder, "*", Visible).Order(Spelling.Comparer);
}
