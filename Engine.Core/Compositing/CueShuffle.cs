using System.Numerics;
using Cascade.Core.Vectors;

namespace Cascade.Core.Compositing;

/// <summary>A new order for each round of a playlist, from the seed and the round's number alone, so that it can be sought.</summary>
internal sealed record CueShuffle(int Seed)
{
    /// <summary>Which cue plays at a place in a round. None plays twice running, not even where two rounds meet.</summary>
    public int Pick(long round, int place, int count)
    {
        // Two cues can only alternate.
        if (count <= 2)
            return Permute(0, place, count);
        bool wouldRepeat = place < 2 && round > 0 && Permute(round, 0, count) == Permute(round - 1, count - 1, count);
        return Permute(round, wouldRepeat ? 1 - place : place, count);
    }

    // A Feistel network permutes a power of four; walking on until the result is in range keeps it a permutation.
    private int Permute(long round, int index, int count)
    {
        int halfBits = (BitOperations.Log2((uint)count) / 2) + 1, mask = (1 << halfBits) - 1, key = Hash.Of(unchecked((int)round), Seed);
        do
        {
            int left = index >> halfBits, right = index & mask;
            for (int pass = 0; pass < 6; pass++)
                (left, right) = (right, left ^ (Hash.Of(right, key + pass) & mask));
            index = (left << halfBits) | right;
        }
        while (index >= count);
        return index;
    }
}
