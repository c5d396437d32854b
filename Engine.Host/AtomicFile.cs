using System.Runtime.InteropServices;
using Cascade.Core.Reading;

namespace Cascade.Host;

/// <summary>Writes a file so that a failure or a power cut leaves the old one or the new one, never a part.</summary>
internal static partial class AtomicFile
{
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
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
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
                UnauthorizedAccessException => "this user may not write in its folder",
                _ => error.Message.Split(" : '")[0].TrimEnd('.'), // .NET appends the draft's name.
            });
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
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
