using System.Security.Cryptography;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Editing;

/// <summary>What a save does to the show file or one of its includes.</summary>
internal sealed record SourceChange(SourceFile File, byte[] Before, byte[] After)
{
    public SourceChange Reversed => new(File, After, Before);
}

/// <summary>The show file or one of its includes, on the disk. Before the first start's first save the show file is empty.</summary>
internal sealed class SourceFile(ShowFolder folder, string path)
{
    public string Path => path;

    public string Name => folder.Relative(path);

    public static string RevisionOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static HttpProblemException ChangedElsewhere() =>
        new(409, "the file has been changed elsewhere, so nothing was saved; copy your edits, and load it again");

    public byte[] Read() => File.Exists(folder.Inside(path)) ? InputFile.ReadBytes(path, Limits.RequestBytes) : [];

    public byte[] Read(string revision) => Read() is var bytes && RevisionOf(bytes) == revision ? bytes : throw ChangedElsewhere();

    public ShowText Describe(byte[] bytes) => new(Name, InputFile.Decode(bytes, Name), RevisionOf(bytes));

    /// <summary>Keeps <paramref name="before"/> as a backup, and replaces the file if it still holds that.</summary>
    public void Replace(byte[] before, byte[] after)
    {
        if (File.Exists(path))
            KeepBackup(before);
        AtomicFile.Write(path, file =>
        {
            file.Write(after);
            file.Flush(flushToDisk: true);
            // An SD card may have taken seconds over that, so look once more just before the rename.
            Read(RevisionOf(before));
        });
    }

    private void KeepBackup(byte[] before)
    {
        // A rename would replace it all the same.
        if (AtomicFile.IsWriteProtected(path))
            throw new HttpProblemException(403, $"{Name} is read-only, so nothing was saved; change its permissions");
        AtomicFile.Write(folder.Inside(path + ".bak"), file =>
        {
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
            file.Write(before);
        });
    }
}
