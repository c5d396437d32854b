using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Cascade.Core.Outputs;

namespace Cascade.Effects.Sequences;

/// <summary>Which channels of a sequence or an input make which pixels of a canvas, and the levels that they have at present.</summary>
internal sealed class ChannelPatch
{
    // A pixel on its way is one word, with a byte for each of these.
    private const string Letters = "rgbw";

    private readonly OrderRange[] ranges;
    private readonly int[] rangeEnds;
    private readonly byte[] levels;

    public ChannelPatch(Canvas canvas, ChannelOrder? order)
    {
        FixturePatch[] patches = ChannelLayout.Of(canvas.Fixtures, order);
        List<OrderRange> found = [];
        foreach (var (pixels, firstChannel, letters) in patches.SelectMany(EvenParts))
        {
            int start = found is [.., var before] ? before.End : 0;
            if (found is [.., var last] && last.Order == letters && last.EndChannel == firstChannel)
                found[^1] = last with { End = start + pixels };
            else
                found.Add(new(start, start + pixels, firstChannel, letters));
        }
        ranges = [.. found];
        rangeEnds = [.. found.Select(range => range.End)];
        Channels = patches.Select(patch => patch.End).DefaultIfEmpty().Max();
        levels = new byte[Channels + Vector128<byte>.Count];
    }

    public int Channels { get; }

    public Span<byte> Levels => levels.AsSpan(0, Channels);

    /// <summary>While false, the pixels are transparent.</summary>
    public bool HasLevels { get; set; }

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
        int found = Array.BinarySearch(rangeEnds, block.Start);
        for (int i = found < 0 ? ~found : found + 1; i < ranges.Length && ranges[i].Start < end; i++)
        {
            int first = Math.Max(ranges[i].Start, block.Start);
            ranges[i].Gather(levels, first, Math.Min(ranges[i].End, end) - first, words[(first - block.Start)..]);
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

    // Runs of pixels that have one order. The fine bytes of 16 bits and fixed channels become unused letters.
    private static IEnumerable<(int Pixels, int FirstChannel, string Order)> EvenParts(FixturePatch patch)
    {
        string wide = string.Concat(patch.Order.Select(letter => $"{letter}".PadRight(patch.BytesInValue, '-')));
        int uneven = patch.Fixed is [.., var last] ? Math.Min(patch.Pixels, (last.Channel / wide.Length) + 1) : 0;
        for (int value = 0; value < uneven * patch.Order.Length; value += patch.Order.Length)
        {
            int first = patch.ChannelOf(value);
            char[] letters = [.. Enumerable.Repeat('-', patch.ChannelOf(value + patch.Order.Length - 1) + 1 - first)];
            foreach (var (index, letter) in patch.Order.Index())
                letters[patch.ChannelOf(value + index) - first] = letter;
            yield return (1, first, new(letters));
        }
        if (uneven < patch.Pixels)
            yield return (patch.Pixels - uneven, patch.ChannelOf(uneven * patch.Order.Length), wide);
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

        private readonly int[] offsets = [.. Letters.Select(letter => Order.IndexOf(letter))];

        public int EndChannel => FirstChannel + ((End - Start) * Order.Length);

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
                bytes[i] = offsets[letter] < 0 ? default : levels[(pixel * Order.Length) + offsets[letter]];
            }
        }
    }
}
