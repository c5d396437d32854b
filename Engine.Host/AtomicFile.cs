using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Cascade.Core.Reading;

namespace Cascade.Host;

/// <summary>Writes a file so that a failure or a power cut leaves the old one or the new one, never a part.</summary>
internal static partial class AtomicFile
{
    // Where the packaged service keeps its show. Only there is it safe to advise changing the permissions of a whole tree.
    private const string ServiceFolder = "/var/lib/cascade/show";

    /// <exception cref="BadInputException">The file cannot be written; nothing has changed.</exception>
    public static void Write(string path, Action<FileStream> write, bool overwrite = true)
    {
        if (Directory.Exists(path) || Path.GetFileName(path).Length == 0)
            throw new BadInputException($"{Spelling.Quote(path)} is not the name of a file; add one, or choose another");
        // Moving the draft into place would destroy it.
        if (FileStamp.IsPipeOrDevice(path))
            throw InputFile.NotOrdinary(path);
        string? draft = null;
        try
        {
            var file = new FileInfo(path);
            string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.part");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, ModeToReplace(target));
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite);
            FlushFolder(Path.GetDirectoryName(target)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path} cannot be written: " + error switch
            {
                DirectoryNotFoundException => "its folder does not exist; make it first",
                UnauthorizedAccessException => WhyForbidden(Path.GetDirectoryName(draft ?? Path.GetFullPath(path))!),
                _ => error.Message.Split(" : '")[0].TrimEnd('.'), // .NET appends the draft's name.
            });
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    /// <summary>
    /// Whether a file has been made read-only. One that merely belongs to another user, as after <c>rsync -a</c>, has not, although
    /// <see cref="FileInfo.IsReadOnly"/> says so: writing replaces it, which takes only the folder's permission.
    /// </summary>
    public static bool IsWriteProtected(string path) => OperatingSystem.IsWindows()
        ? new FileInfo(path).IsReadOnly
        : !File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserWrite);

    // The new file is this user's. If the old one was another's, that user could no longer edit it; so in a folder that is shared with a
    // group, whose members could replace it anyway, the group may write it.
    [UnsupportedOSPlatform("windows")]
    private static UnixFileMode ModeToReplace(string file)
    {
        UnixFileMode mode = File.GetUnixFileMode(file);
        bool belongsToAnother = new FileInfo(file).IsReadOnly && !IsWriteProtected(file);
        return belongsToAnother ? mode | (File.GetUnixFileMode(Path.GetDirectoryName(file)!) & UnixFileMode.GroupWrite) : mode;
    }

    private static string WhyForbidden(string folder)
    {
        string why = $"the user {Environment.UserName} may not write in its folder";
        return $"{folder}/".StartsWith($"{ServiceFolder}/", StringComparison.Ordinal)
            ? $"{why}; after 'rsync -a', run 'sudo chgrp -R cascade {ServiceFolder}' and 'sudo chmod -R g+w {ServiceFolder}'"
            : why;
    }

    // A new name is on the disk only once its folder is, and .NET does not open folders.
    private static void FlushFolder(string folder)
    {
        const int ReadOnly = 0;
        if (OperatingSystem.IsLinux() && Open(folder, ReadOnly) is >= 0 and int descriptor)
        {
            _ = Sync(descriptor);
            _ = Close(descriptor);
        }
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync")]
    private static partial int Sync(int descriptor);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
