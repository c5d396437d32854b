using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Cascade.Core.Reading;

namespace Cascade.Host;

/// <summary>Writes a file so that a failure or a power cut leaves the old one or the new one, never a part.</summary>
internal static partial class AtomicFile
{
    // Where the packaged service keeps its show. Only there is it safe to advise changing the permissions of a whole tree.
    private const string ServiceFolder = "/var/lib/cascade/show";

    /// <summary>A hidden name that nothing has, for what is moved into place once it is whole.</summary>
    public static string TemporaryPathIn(string folder) => Path.Join(folder, $".{Path.GetRandomFileName()}.part");

    /// <inheritdoc cref="Write"/>
    public static void WriteText(string path, string text, bool overwrite = true) =>
        Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)), overwrite);

    /// <exception cref="BadInputException">The file cannot be written; nothing has changed.</exception>
    public static void Write(string path, Action<FileStream> write, bool overwrite = true)
    {
        if (Directory.Exists(path) || Path.GetFileName(path).Length == 0)
            throw new BadInputException($"{Spelling.Quote(path)} is not the name of a file; add one, or choose another");
        // Moving the new file into place would destroy it.
        if (FileStamp.IsPipeOrDevice(path))
            throw InputFile.NotOrdinary(path);
        string? temporary = null;
        try
        {
            var file = new FileInfo(path);
            string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            temporary = TemporaryPathIn(Path.GetDirectoryName(target)!);
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, ModeToReplace(target));
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(temporary, target, overwrite);
            FlushFolder(Path.GetDirectoryName(target)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path} cannot be written: " + error switch
            {
                DirectoryNotFoundException => "its folder does not exist; make it first",
                UnauthorizedAccessException => WhyForbidden(Path.GetDirectoryName(temporary ?? Path.GetFullPath(path))!),
                _ => error.Message.Split(" : '")[0].TrimEnd('.'), // .NET appends the temporary name.
            });
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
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
