using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>One chain, chip or receiver of a show. Its pixels are consecutive in a frame, from <c>FrameStart</c>.</summary>
internal sealed record Output(
    string Name, FilePosition Place, OutputType Type, int FrameStart, int Pixels, ColourSettings Colour, ChannelMap Map, OutputLink Link)
{
    public required IReadOnlyList<Fixture> Fixtures { get; init; }

    /// <inheritdoc cref="CurrentDraw.SelfLit"/>
    public int[] SelfLit => Link.Power?.SelfLit ?? [];

    /// <summary>Its pixels, from 0, to which no fixture gives a position.</summary>
    public IEnumerable<int> Unplaced => Enumerable.Range(0, Pixels).Except(
        from fixture in Fixtures
        from pixel in Enumerable.Range(0, fixture.Count)
        where Fixture.IsUsed(fixture.Positions[pixel])
        select fixture.FrameStart - FrameStart + pixel);
}

/// <summary>
/// A chip or a protocol, chosen by <c>Key: Name</c>. <c>Read</c> asks for the keys that only this type has, and gives null if they are
/// faulty.
/// </summary>
internal sealed record OutputType(string Key, string Name, string Help, Func<SectionReader, OutputWiring?> Read)
{
    public string DefaultOrder { get; init; } = "rgb";

    public string DefaultGamma { get; init; } = "2.2";
}
