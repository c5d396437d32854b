namespace Cascade.Effects.Images;

/// <summary>Hands out an image file's bytes in order. To ask for more than there are is to find the file damaged.</summary>
internal sealed class ImageByteReader(ReadOnlyMemory<byte> bytes)
{
    public ReadOnlyMemory<byte> Rest { get; private set; } = bytes;

    public ReadOnlyMemory<byte> Take(long count)
    {
        ReadOnlyMemory<byte> taken = count <= Rest.Length ? Rest[..(int)count] : throw ImageDecoders.Damaged();
        Rest = Rest[taken.Length..];
        return taken;
    }

    public byte TakeByte() => Take(1).Span[0];
}
