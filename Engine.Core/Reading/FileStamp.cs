using System.Runtime.InteropServices;

namespace Cascade.Core.Reading;

/// <summary>
/// Differs once a file has been written, replaced or removed. Links are followed. On Linux, taking one allocates nothing.
/// </summary>
internal readonly partial record struct FileStamp(long Length, long Changed, long Inode)
{
    private const int WorkingFolder = -100, BasicFields = 0x7FF;
    private const int TypeBits = 0xF000, Folder = 0x4000, Ordinary = 0x8000;

    private static readonly bool HasStatx =
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "statx", out _);

    private static FileStamp Missing => new(-1, 0, 0);

    public static FileStamp Of(string path)
    {
        if (!HasStatx)
            return Portable(path);
        // The time is that of the inode's last change, which a copy cannot keep, and which new permissions move too.
        return Statx(WorkingFolder, path, 0, BasicFields, out StatxBuffer status) == 0
            ? new(status.Length, (status.Seconds * 1_000_000_000) + status.Nanoseconds, status.Inode)
            : Missing;
    }

    /// <summary>Told without opening it, which for a pipe would wait for the other end. Only Linux tells.</summary>
    public static bool IsPipeOrDevice(string path) =>
        HasStatx && Statx(WorkingFolder, path, 0, BasicFields, out StatxBuffer status) == 0
        && (status.Mode & TypeBits) is not (Folder or Ordinary);

    private static FileStamp Portable(string path)
    {
        try
        {
            var named = new FileInfo(path);
            FileInfo file = named.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? named;
            return new(file.Length, file.LastWriteTimeUtc.Ticks, 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Missing;
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, int fields, out StatxBuffer status);

    // struct statx, which is the same on every processor.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct StatxBuffer
    {
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public long Inode;
        [FieldOffset(40)] public long Length;
        [FieldOffset(96)] public long Seconds;
        [FieldOffset(104)] public uint Nanoseconds;
    }
}
