using System.Text;

namespace Cascade.Effects.Text;

/// <summary>The numberings of fonts from before Unicode, by their X11 names.</summary>
internal static class LegacyCharsets
{
    /// <summary>A numbering that is not known here is taken to be Unicode.</summary>
    public static Func<int, int> ToUnicode(string registry, string encoding)
    {
        // The East Asian sets are numbered as their EUC forms are, less the top bit of each byte.
        var (name, topBits) = registry.ToUpperInvariant().Split('.')[0] switch
        {
            "ISO8859" when encoding != "11" => ($"iso-8859-{encoding}", 0),
            "KOI8" => ($"koi8-{encoding}", 0),
            "MICROSOFT" or "WINDOWS" => ($"windows-{Digits(encoding)}", 0),
            "IBM" => ($"cp{Digits(encoding)}", 0),
            "TIS620" or "ISO8859" => ("windows-874", 0),
            "JISX0201" => ("shift_jis", 0),
            "BIG5" => ("big5", 0),
            "JISX0208" => ("euc-jp", 0x8080),
            "GB2312" => ("gb2312", 0x8080),
            "KSC5601" or "KSX1001" => ("euc-kr", 0x8080),
            _ => ("", 0),
        };
        Encoding? page = CodePagesEncodingProvider.Instance.GetEncoding(name);
        // The runtime lacks a few parts of ISO 8859. Their letters are better missing than mistaken for those of Latin-1.
        if (page is null && name.StartsWith("iso-8859-", StringComparison.Ordinal) && encoding != "1")
            page = Encoding.GetEncoding("us-ascii", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
        return code => page?.GetString(code > 0xFF ? Pair(code | topBits) : [(byte)code]) is [var character] ? character : code;
    }

    private static byte[] Pair(int code) => [(byte)(code >> 8), (byte)code];

    private static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit));
}
