using Cascade.Core.Reading;

namespace Cascade.Host;

/// <summary>Writes a file so that a failure or a power cut leaves the old one or the new one, never a part.</summary>
internal static class AtomicFile
{
    /// <exception cref="BadInputException">The file cannot be written; nothing has changed.</exception>
    public static void Write(string path, Action<FileStream> write, bool overwrite = true)
    {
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
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path} cannot be written: " + error switch
            {
                DirectoryNotFoundException => "its folder does not exist; make it first",
                UnauthorizedAccessException => "this user may not write in its folder",
                _ => error.Message,
            });
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
