using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Songs;

/// <summary>Finds a song whose name has changed on its way from the computer on which a sequence was made.</summary>
internal static class SongFinder
{
    /// <summary>The last part of a path from any system.</summary>
    public static string NameIn(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..].Trim();

    /// <summary>
    /// The best match in any of the folders: the name in any letter case; then without its punctuation and accented letters; then with
    /// another ending, as when a video stood for the song; and last, music that is named as the sequence is.
    /// </summary>
    public static string? Find(string? name, string sequence, IEnumerable<string> folders)
    {
        string[] files = [.. folders.SelectMany(FilesIn)];
        string[] music = [.. files.Where(file => MusicFile.Extensions.Contains(Path.GetExtension(file), Spelling.Comparer))];
        return (name is null ? null : Array.Find(files, file => FilePaths.SameName(Path.GetFileName(file), name))
            ?? Array.Find(music, file => HasStemOf(file, name) && Spelling.Same(Path.GetExtension(file), Path.GetExtension(name)))
            ?? Array.Find(music, file => HasStemOf(file, name)))
            ?? Array.Find(music, file => HasStemOf(file, sequence));
    }

    /// <summary>The one file beside a missing one whose name differs from it only as <see cref="Find"/> first allows.</summary>
    public static string? FindRenamed(string path) =>
        FilesIn(Path.GetDirectoryName(path) ?? "")
            .Where(file => HasStemOf(file, path) && Spelling.Same(Path.GetExtension(file), Path.GetExtension(path))).ToArray() is [var only]
            ? only
            : null;

    private static bool HasStemOf(string file, string other)
    {
        string stem = StemOf(file), wanted = StemOf(other);
        // FPP drops all but ASCII from the names of uploads. Of a name in another script, too little would be left to go by.
        return Spelling.Same(stem, wanted) || Matches(char.IsLetterOrDigit)
            || (wanted.Count(char.IsAsciiLetter) * 2 > wanted.Count(char.IsLetter) && Matches(char.IsAsciiLetterOrDigit));

        bool Matches(Func<char, bool> keep) =>
            wanted.Any(keep) && Spelling.Same(string.Concat(stem.Where(keep)), string.Concat(wanted.Where(keep)));
    }

    private static string StemOf(string path) => UnicodeComposition.Compose(Path.GetFileNameWithoutExtension(path));

    private static IEnumerable<string> FilesIn(string folder)
    {
        try
        {
            return Directory.GetFiles(folder.Length == 0 ? "." : folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)
                .Where(name => !name!.StartsWith('.')).Select(name => Path.Join(folder, name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
