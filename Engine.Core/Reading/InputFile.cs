using System.Text;
using System.Text.Unicode;

namespace Cascade.Core.Reading;

/// <summary>The one place where users' files are opened and their text is decoded.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        if (FileStamp.IsPipeOrDevice(path))
            throw NotOrdinary(path);
        try
        {
            // Shared, so that an editor on Windows can replace a file that is playing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(WhyUnreadable(path, error));
        }
    }

    public static byte[] ReadBytes(string path, int limit)
    {
        using FileStream file = Open(path);
        if (!file.CanSeek)
            throw NotOrdinary(path);
        if (file.Length > limit)
            throw new BadInputException($"{path} is larger than {limit >> 20} MiB, the limit for its kind; use a smaller file");
        byte[] bytes = new byte[file.Length];
        int read = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return read == bytes.Length ? bytes : bytes[..read];
    }

    public static string ReadText(string path) => Decode(ReadBytes(path, Limits.TextFileBytes), path);

    /// <summary>UTF-8, UTF-16 or Windows-1252 in; text without a byte-order mark and with <c>\n</c> line ends out.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        string text = EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.Contains('\0'))
            throw new BadInputException($"{path} is not a text file; save it as UTF-8 text");
        return text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
    }

    public static BadInputException NotOrdinary(string path) => new($"{path} is a pipe or a device; name an ordinary file");

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    private static string WhyUnreadable(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => ImportFileDetector.WhyNotAFile(path) ?? $"{path} is a folder; name a file in it",
        FileNotFoundException or DirectoryNotFoundException => $"{path} does not exist; check its name and folder",
        UnauthorizedAccessException => $"{path} may not be read by this user; change its permissions",
        _ => $"{path} cannot be read: {error.Message}",
    };
}
