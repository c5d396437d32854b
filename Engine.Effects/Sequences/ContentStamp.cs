using Microsoft.Win32.SafeHandles;

namespace Cascade.Effects.Sequences;

/// <summary>Differs once an open file has been written to, but not when it is renamed, replaced or deleted.</summary>
internal readonly record struct ContentStamp(long Length, DateTime Written)
{
    public static ContentStamp Of(SafeFileHandle file) => new(RandomAccess.GetLength(file), File.GetLastWriteTimeUtc(file));
}
