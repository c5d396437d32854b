using System.Collections.ObjectModel;
using System.IO.Compression;
using System.IO.Hashing;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.Archives;

/// <summary>A user's zip archive. It is within the limits, and none of its paths leads out of the folder that it is unpacked in.</summary>
internal sealed class ZipInput : IDisposable
{
    private readonly ZipArchive archive;
    private readonly string name;
    private readonly OrderedDictionary<string, ZipArchiveEntry> files = [];

    /// <summary>Takes over a stream that can seek. <paramref name="name"/> is what errors call the archive.</summary>
    /// <exception cref="BadInputException">It is no zip archive, or one that may not be unpacked.</exception>
    public ZipInput(Stream stream, string name)
    {
        this.name = name;
        try
        {
            archive = Guarded(() => new ZipArchive(stream));
            ListFiles(Guarded(() => archive.Entries));
        }
        catch (BadInputException)
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Relative, with / between folders.</summary>
    public IReadOnlyList<string> Paths => files.Keys;

    /// <summary>A file's length once it is unpacked.</summary>
    public long BytesOf(string path) => files[path].Length;

    public byte[] ReadBytes(string path, int limit)
    {
        if (files[path].Length > limit)
            throw new BadInputException($"{path} in {name} is larger than {limit >> 20} MiB, the limit for its kind; pack it again");
        using var bytes = new MemoryStream();
        Copy(files[path], bytes);
        return bytes.ToArray();
    }

    /// <summary>Writes one file under a folder that is new, and so holds no links.</summary>
    public void Unpack(string path, string folder)
    {
        string target = Path.Join(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        using var file = new FileStream(target, FileMode.CreateNew);
        Copy(files[path], file);
        file.Flush(flushToDisk: true);
    }

    public void Dispose() => archive.Dispose();

    private void ListFiles(ReadOnlyCollection<ZipArchiveEntry> entries)
    {
        if (entries.Count > Limits.ArchiveFiles)
            throw new BadInputException($"{name} holds more than {Limits.ArchiveFiles:N0} files; leave out what the show does not use");
        if (entries.Any(entry => entry.Length < 0) || entries.Sum(entry => (decimal)entry.Length) > Limits.ArchiveBytes)
            throw new BadInputException(
                $"{name} unpacks to more than {Limits.ArchiveBytes >> 30} GiB; leave out what the show does not use");
        foreach (ZipArchiveEntry entry in entries)
        {
            // Some programs on Windows store backslashes.
            string path = entry.FullName.Replace('\\', '/');
            if (path.EndsWith('/'))
                continue;
            if (!IsInsideFolder(path))
                throw new BadInputException($"{name} holds {Spelling.Quote(path)}, which is no path inside a folder; pack it again");
            if (!files.TryAdd(path, entry))
                throw new BadInputException($"{name} holds {Spelling.Quote(path)} twice; pack it again");
        }
    }

    private static bool IsInsideFolder(string path) =>
        path.Length <= Limits.PathCharacters && !path.Any(char.IsControl) && path is not [_, ':', ..]
        && path.Split('/').All(step => step.TrimEnd('.', ' ').Length > 0 && step.IndexOfAny(Path.GetInvalidFileNameChars()) < 0);

    // .NET checks neither a file's checksum nor, where it is stored unpacked, its length.
    private void Copy(ZipArchiveEntry entry, Stream target)
    {
        using Stream source = Guarded(entry.Open);
        var checksum = new Crc32();
        byte[] buffer = new byte[1 << 16];
        long left = entry.Length;
        for (int count; left >= 0 && (count = Guarded(() => source.Read(buffer))) > 0; left -= count)
        {
            checksum.Append(buffer.AsSpan(0, count));
            target.Write(buffer, 0, count);
        }
        if (left != 0 || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw Damaged();
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw Damaged();
        }
    }

    private BadInputException Damaged() => new($"{name} is not a zip archive, has a password, or is damaged or cut short; copy it again");
}
