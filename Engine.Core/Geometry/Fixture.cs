using System.Numerics;
using Cascade.Core.Colours;

namespace Cascade.Core.Geometry;

/// <summary>Positions for a run of one output's pixels, in wiring order.</summary>
internal sealed class Fixture(string name, Vector3[] positions)
{
    /// <summary>The position of a pixel that a layout leaves out: it keeps its place in the chain, and stays dark.</summary>
    public static readonly Vector3 Unused = new(float.NaN);

    public string Name => name;

    public Vector3[] Positions => positions;

    public BoundingBox Box { get; } = BoundingBox.Around(positions);

    /// <summary>The <c>at</c> that puts it where it is, whether or not the show says one.</summary>
    public Vector3 At { get; init; }

    public required string Output { get; init; }

    /// <summary>Its first pixel's index in its output, from 0.</summary>
    public required int FirstPixel { get; init; }

    /// <summary>Its first pixel's index in a frame.</summary>
    public required int FrameStart { get; init; }

    /// <summary>Its own channels; null where they follow from its place among the output's pixels.</summary>
    public FixturePatch? Patch { get; init; }

    /// <summary>The channel of a sequence, from 0, at which its output begins; null where the output does not say.</summary>
    public int? SequenceChannel { get; init; }

    /// <summary>Its order has no colour letter, so channel data gives it one value a pixel.</summary>
    public required bool IsSingleColour { get; init; }

    /// <summary>Its two whites, if it has no other LEDs and so shows only mixes of them.</summary>
    public TunableWhite? Whites { get; init; }

    public int Count => positions.Length;

    public static bool IsUsed(Vector3 position) => !float.IsNaN(position.X);
}
