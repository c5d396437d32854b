using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>
/// Keeps analyses on disk, so that a show starts at once the second time. It is only a short cut: an entry that is damaged, or a
/// folder that cannot be written, costs another analysis and nothing else. Any thread or process may use it.
/// </summary>
internal sealed class AnalysisCache(string? folder, long mostBytes = Limits.AnalysisCacheBytes)
{
    // Raise it with any change to what an analysis gives.
    private const int Version = 1;

    public static AnalysisCache OfThisUser() =>
        new(UserFolders.Cache(Environment.GetEnvironmentVariable) is { } cache ? Path.Join(cache, "music") : null);

    /// <inheritdoc cref="MusicAnalyser.Analyse(string)"/>
    public MusicAnalysis Get(string path)
    {
        if (folder is null)
            return MusicAnalyser.Analyse(path);
        byte[] key = SHA256.HashData(Encoding.UTF8.GetBytes($"{Version} {FileStamp.Of(path)} {Path.GetFullPath(path)}"));
        string entry = Path.Join(folder, $"{Convert.ToHexStringLower(key, 0, 16)}.analysis");
        if (TryRead(entry) is { } known)
        {
            // It must still be possible to play it: ffmpeg may have gone.
            MusicFile.Verify(path);
            return known;
        }
        MusicAnalysis analysis = MusicAnalyser.Analyse(path);
        TryWrite(entry, analysis);
        return analysis;
    }

    // An entry is gzip, whose checksum finds damage, around: the samples (int64), the rows, and the beats (doubles) to the end.
    private static MusicAnalysis? TryRead(string entry)
    {
        try
        {
            using var packed = new GZipStream(File.OpenRead(entry), CompressionMode.Decompress);
            using var unpacked = new MemoryStream();
            packed.CopyTo(unpacked);
            Span<byte> bytes = unpacked.GetBuffer().AsSpan(0, (int)unpacked.Length);
            // GZipStream takes a file that is cut short for a whole one, so the entry ends with its own length.
            if (bytes.Length < sizeof(long) + sizeof(int) || BitConverter.ToInt32(bytes[^sizeof(int)..]) != bytes.Length)
                return null;
            long samples = BitConverter.ToInt64(bytes);
            int rowsEnd = sizeof(long) + (int)((samples + Pcm.BlockSamples - 1) / Pcm.BlockSamples * SoundRow.Length);
            return new(samples, [.. bytes[sizeof(long)..rowsEnd]], [.. MemoryMarshal.Cast<byte, double>(bytes[rowsEnd..^sizeof(int)])]);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void TryWrite(string entry, MusicAnalysis analysis)
    {
        try
        {
            DirectoryInfo directory = Directory.CreateDirectory(folder!);
            string temporary = $"{entry}.{Path.GetRandomFileName()}";
            using (var writer = new BinaryWriter(new GZipStream(File.Create(temporary), CompressionLevel.Fastest)))
            {
                writer.Write(analysis.Samples);
                writer.Write(analysis.Rows);
                writer.Write(MemoryMarshal.AsBytes<double>(analysis.Beats));
                writer.Write(sizeof(long) + analysis.Rows.Length + (analysis.Beats.Length * sizeof(double)) + sizeof(int));
            }
            File.Move(temporary, entry, overwrite: true);
            RemoveOldest(directory);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The show plays all the same.
        }
    }

    private void RemoveOldest(DirectoryInfo directory)
    {
        long bytes = 0;
        foreach (FileInfo file in directory.GetFiles("*.analysis*").OrderByDescending(file => file.LastWriteTimeUtc))
        {
            bytes += file.Length;
            if (bytes > mostBytes)
                file.Delete();
        }
    }
}
