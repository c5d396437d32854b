using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

/// <summary>Which channels of a sequence or an input make which pixels of a canvas, and the levels that they have at present.</summary>
internal sealed class ChannelPatch
{
    // A pixel on its way is one word, with a byte for each of these.
    private const string Letters = "rgbw";

    private readonly OrderRange[] stretches;
    private readonly byte[] levels;

    public ChannelPatch(Canvas canvas, ChannelOrder? order)
    {
        List<OrderRange> found = [];
        int pixel = 0;
        foreach (Fixture fixture in canvas.Fixtures)
        {
            string letters = order?.Letters ?? UsualOrder(fixture);
            if (found is [.., var last] && last.Order == letters)
                found[^1] = last with { End = pixel + fixture.Count };
            else
                found.Add(new(pixel, pixel + fixture.Count, Channels, letters));
            pixel += fixture.Count;
            Channels += fixture.Count * letters.Length;
        }
        if (Channels > Limits.SequenceChannels)
            throw new BadInputException(
                $"this target takes more than {Limits.SequenceChannels:N0} channels; divide it among several layers");
        stretches = [.. found];
        levels = new byte[Channels + Vector128<byte>.Count];
    }

    public int Channels { get; }

    public Span<byte> Levels => levels.AsSpan(0, Channels);

    /// <summary>While false, the pixels are transparent.</summary>
    public bool HasLevels { get; set; }

    public static string UsualOrder(Fixture fixture) => fixture.IsSingleColour ? "w" : "rgb";

    public static ChannelOrder? ReadOrder(EffectParameters p) => p.Section.Optional("order", ChannelOrder.Parser,
        "A letter for each channel of a pixel in the data, as in grb or rgbw. Default: rgb, and w for a single-colour output.")?.Value;

    public void Paint(PixelBlock block)
    {
        if (!HasLevels)
        {
            foreach (var pixels in block)
                pixels.Paint(default);
            return;
        }

        Span<int> words = stackalloc int[PixelBlock.Capacity + Padding];
        int end = block.Start + block.Count;
        foreach (OrderRange stretch in stretches)
        {
            if (Math.Max(stretch.Start, block.Start) is var first && Math.Min(stretch.End, end) - first is > 0 and var count)
                stretch.Gather(levels, first, count, words[(first - block.Start)..]);
        }

        Ints full = new(byte.MaxValue);
        foreach (var pixels in block)
        {
            Ints word = new(words[(pixels.Start - block.Start)..]), white = word >>> 24;
            pixels.Paint(new(
                ToFloats(Vector.Min((word & full) + white, full)) / All(byte.MaxValue),
                ToFloats(Vector.Min(((word >>> 8) & full) + white, full)) / All(byte.MaxValue),
                ToFloats(Vector.Min(((word >>> 16) & full) + white, full)) / All(byte.MaxValue)));
        }
    }

    /// <summary>Pixels from <c>Start</c> up to <c>End</c> that have one order.</summary>
    private sealed record OrderRange(int Start, int End, int FirstChannel, string Order)
    {
        private const int PixelsAtOnce = 4;
        private const byte Nothing = byte.MaxValue;

        // For each byte of four words, where it lies among the channels of four pixels.
        private readonly byte[] sources =
        [
            .. from pixel in Enumerable.Range(0, PixelsAtOnce)
               from letter in Letters
               select Order.Contains(letter) ? (byte)((pixel * Order.Length) + Order.IndexOf(letter)) : Nothing,
        ];

        /// <summary>May write three words too many.</summary>
        public void Gather(ReadOnlySpan<byte> levels, int first, int count, Span<int> words)
        {
            levels = levels[(FirstChannel + ((first - Start) * Order.Length))..];
            Span<byte> bytes = MemoryMarshal.AsBytes(words);
            if (Order.Length <= Letters.Length)
            {
                var shuffle = Vector128.Create(sources);
                for (int i = 0, size = Order.Length; i < count; i += PixelsAtOnce)
                    Vector128.Shuffle(Vector128.Create(levels[(i * size)..]), shuffle).CopyTo(bytes[(i * Letters.Length)..]);
                return;
            }
            for (int i = 0; i < count * Letters.Length; i++)
            {
                var (pixel, letter) = Math.DivRem(i, Letters.Length);
                bytes[i] = sources[letter] == Nothing ? default : levels[(pixel * Order.Length) + sources[letter]];
            }
        }
    }
}
