using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Images;

/// <summary>The kinds of BMP that ImageSharp would misread in silence.</summary>
internal static class BmpValidator
{
    private const int HeaderSizeAt = 14, WidthAt = 18, DepthAt = 28, CompressionAt = 30, RedMaskAt = 54, UsualHeaderBytes = 40;
    private const int RunsOfBytes = 1, BitFields = 3;

    /// <summary>
    /// The file in a form that decodes rightly, perhaps with more columns at its right. Throws <see cref="NotSupportedException"/>.
    /// </summary>
    public static byte[] Repair(byte[] file)
    {
        if (file is not [(byte)'B', (byte)'M', ..] || file.Length < RedMaskAt + sizeof(int) || Field(HeaderSizeAt) < UsualHeaderBytes)
            return file;
        // Any channel of a 16-bit pixel is taken to have 5 or 6 bits.
        if (Field(CompressionAt) == BitFields && file[DepthAt] == 16 && int.PopCount(Field(RedMaskAt)) != 5)
            throw new NotSupportedException();
        if (Field(CompressionAt) != RunsOfBytes)
            return file;
        // ImageMagick's runs take in each row's padding, which would spill into the next row.
        byte[] widened = [.. file];
        WriteInt32LittleEndian(widened.AsSpan(WidthAt), (Field(WidthAt) + 3) & ~3);
        return widened;

        int Field(int at) => ReadInt32LittleEndian(file.AsSpan(at));
    }
}
