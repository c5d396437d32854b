using System.Runtime.InteropServices;

namespace Cascade.Outputs.Hardware;

/// <summary>Distributions differ in the group that owns a device, and .NET cannot tell a file's group.</summary>
internal static partial class UnixFileGroup
{
    // struct statx, unlike struct stat, is laid out alike on every processor.
    private const int WorkingFolder = -100, WantGroup = 0x10, StatxWords = 64, GroupWord = 6;

    /// <summary>Null where it is unknown, or root, which nobody should join.</summary>
    public static string? Of(string path)
    {
        Span<uint> status = stackalloc uint[StatxWords];
        if (!OperatingSystem.IsLinux() || Statx(WorkingFolder, path, 0, WantGroup, status) != 0 || status[GroupWord] == 0)
            return null;
        nint entry = GroupEntry(status[GroupWord]);
        return entry == 0 ? null : Marshal.PtrToStringUTF8(Marshal.ReadIntPtr(entry));
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, Span<uint> status);

    [LibraryImport("libc", EntryPoint = "getgrgid")]
    private static partial nint GroupEntry(uint group);
}
