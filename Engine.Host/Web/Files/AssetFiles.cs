using System.ComponentModel;
using System.IO.Enumeration;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Files;

internal sealed record AssetFileInfo(
    [property: Description("Relative to the show's folder.")] string Path,
    long Bytes,
    [property: Description("image, sequence, music, palette, layout or font.")] string Kind,
    [property: Description("Whether the show names it.")] bool Used);

/// <summary>
/// The files in the show's folder that a show can name. The show's own text and its secrets are not among them, whatever they are called.
/// </summary>
internal sealed class AssetFiles(ShowFolder folder, Func<Show> playing)
{
    // A larger .json file is a layout; a palette has a few colours.
    private const int LargestPalette = 64 << 10;

    private const int LongestName = 255;

    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromDays(1);
    private static readonly EnumerationOptions Visible = new() { RecurseSubdirectories = true, MaxRecursionDepth = Limits.FolderDepth };

    public IReadOnlyList<AssetFileInfo> List()
    {
        HashSet<string> withheld = Withheld(), used = [.. playing().Context.Files.Paths];
        var files = new FileSystemEnumerable<string>(folder.Root, (ref entry) => entry.ToFullPath(), Visible)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return
        [
            .. files.Take(Limits.SearchedFiles).Where(path => AssetKind.For(path).Length > 0 && !withheld.Contains(path))
                .Select(path => Describe(path, used)).OfType<AssetFileInfo>().OrderBy(entry => entry.Path, Spelling.Comparer),
        ];
    }

    public FileStream Open(string name) => InputFile.Open(Existing(name));

    /// <summary>Streams a file in, and puts it in place once all of it has come and been read as its kind.</summary>
    public AssetFileInfo Store(string name, long? length, Action<Stream> receive)
    {
        string path = Resolve(name);
        string[] newFolders = [.. FoldersOf(path).Where(each => !Directory.Exists(each))];
        DeleteAbandonedUploads(Path.GetDirectoryName(path)!);
        folder.RefuseIfNoRoom(length, name);
        AssetKind? kind = null;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.Write(path, draft =>
            {
                receive(draft);
                draft.Flush();
                kind = Identify(draft.Name, name);
            });
            return new(folder.Relative(path), new FileInfo(path).Length, kind!.Name, playing().Context.Files.Paths.Contains(path));
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(folder.WithoutRoot(error.Message));
        }
        finally
        {
            foreach (string made in newFolders.Where(each => Directory.Exists(each) && !Directory.EnumerateFileSystemEntries(each).Any()))
                Directory.Delete(made);
        }
    }

    public void Delete(string name)
    {
        string path = Existing(name);
        if (Used().Contains(path))
            throw new HttpProblemException(409, $"the show uses {name}; take it out of the show first");
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{name} cannot be deleted; check the permissions of its folder");
        }
    }

    // A power cut leaves the hidden part of an upload behind, which nobody could see or delete from the console.
    private static void DeleteAbandonedUploads(string from)
    {
        FileInfo[] parts = Directory.Exists(from) ? new DirectoryInfo(from).GetFiles(".????????.???.part") : [];
        foreach (FileInfo part in parts.Where(each => DateTime.UtcNow - each.LastWriteTimeUtc > AbandonedAfter))
            part.Delete();
    }

    private static AssetKind Identify(string draft, string name)
    {
        try
        {
            return AssetKind.Identify(draft, AssetKind.For(name));
        }
        catch (BadInputException bad)
        {
            string line = bad.Place is { } place ? $"{name}, line {place.Line}: " : "";
            throw new BadInputException(line + bad.Message.Replace(draft, name));
        }
    }

    /// <summary>From the file's own folder outwards, without the show's.</summary>
    private IEnumerable<string> FoldersOf(string path)
    {
        while ((path = Path.GetDirectoryName(path)!).Length > folder.Root.Length)
            yield return path;
    }

    // Null for a link that leads out, a pipe, and a .json file that is for another program.
    private AssetFileInfo? Describe(string path, HashSet<string> used)
    {
        try
        {
            if (!folder.Confinement.Allows(path) || FileStamp.IsPipeOrDevice(path) || FileStamp.Of(path).Length is not (>= 0 and var bytes))
                return null;
            AssetKind[] kinds = AssetKind.For(path);
            AssetKind kind = kinds.Length == 1 || bytes > LargestPalette ? kinds[^1] : AssetKind.Identify(path, kinds);
            return new(folder.Relative(path), bytes, kind.Name, used.Contains(path));
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private string Existing(string name) => Resolve(name) is var path && File.Exists(path) && Describe(path, []) is not null
        ? path
        : throw new HttpProblemException(404, $"there is no file {Spelling.Quote(name)}; /api/files lists them");

    private string Resolve(string name)
    {
        string[] parts = name.Split('/');
        if (parts.Length > Limits.FolderDepth + 1 || name.Any(letter => char.IsControl(letter) || letter is '\\' or ':')
            || parts.Any(part => part is [] or ['.', ..] or { Length: > LongestName })
            || name.Contains("%2F", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"{Spelling.Quote(name)} is not a path in the show's folder; write one like art/logo.gif, "
                + $"at most {Limits.FolderDepth} folders deep, without \\ or : and with no name that begins with a dot");
        }
        if (AssetKind.For(name).Length == 0)
        {
            throw new BadInputException($"a show cannot use {Spelling.Quote(name)}; the name must end in one of "
                + string.Join(" ", AssetKind.All.SelectMany(kind => kind.Extensions).Distinct()));
        }
        // In the stored letter case, since that is the file that a show would find.
        string path = folder.Inside(FilePaths.InStoredCase(Path.GetFullPath(name, folder.Root)));
        return Withheld().Contains(path)
            ? throw new HttpProblemException(403, $"{name} is part of the show's own text or settings, not one of its files")
            : path;
    }

    private HashSet<string> Withheld()
    {
        MqttSettings? mqtt = playing().Extensions.Find<MqttSettings>();
        return [.. new ShowDocument(folder).Files.Select(file => file.Path), mqtt?.PasswordFile ?? "", mqtt?.CaFile ?? ""];
    }

    // Also by the text on the disk, which is ahead of the lights just after a save, and may differ from a draft.
    private HashSet<string> Used()
    {
        try
        {
            using Show saved = BuiltInCatalogue.Reader.Load(folder.ShowFile);
            return [.. saved.Context.Files.Paths, .. playing().Context.Files.Paths];
        }
        catch (ShowException refused)
        {
            return [.. refused.Files, .. playing().Context.Files.Paths];
        }
    }
}
