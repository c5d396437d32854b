using Cascade.Core.Geometry;
using Cascade.Core.Outputs.Levels;
using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>One chain, chip or receiver of a show. Its pixels are consecutive in a frame, from <c>FrameStart</c>.</summary>
internal sealed record Output(
    string Name, FilePosition Place, OutputType Type, int FrameStart, int Pixels, ColourSettings Colour, ChannelMap Map, OutputLink Link)
{
    public required IReadOnlyList<Fixture> Fixtures { get; init; }

    /// <summary>Whether its fixtures each have a <see cref="Fixture.Patch"/>. Its values are then all its channels.</summary>
    public bool IsPatched => Fixtures is [{ Patch: not null }, ..];

    /// <summary>The most that any frame would draw without a limit.</summary>
    public double? WorstMilliamps => Link.Power is { } power
        ? power.AtRest + (power.PerStep * (Pixels - SelfLit.Length) * Colour.NewSplit().MostSteps(Colour.Dither != DitherMode.Off))
        : null;

    /// <summary>The sum of a frame's values that its own <c>max-current</c> allows; infinite where no frame could pass that.</summary>
    public double AllowedSteps =>
        ((Colour.MaxMilliamps - Link.Power?.AtRest) / Link.Power?.PerStep) + 1e-6 is { } steps && steps < 255.0 * Map.Values
            ? Math.Max(steps, 0)
            : double.PositiveInfinity;

    /// <inheritdoc cref="CurrentDraw.SelfLit"/>
    public int[] SelfLit => Link.Power?.SelfLit ?? [];

    /// <summary>Its pixels, from 0, to which no fixture gives a position.</summary>
    public IEnumerable<int> Unplaced => Enumerable.Range(0, Pixels).Except(
        from fixture in Fixtures
        from pixel in Enumerable.Range(0, fixture.Count)
        where Fixture.IsUsed(fixture.Positions[pixel])
        select fixture.FrameStart - FrameStart + pixel);

    public ChannelOrder OrderOf(Fixture fixture) => fixture.Patch is { } patch ? new(patch.Order) : Colour.Order;

    /// <summary>An output of nothing but one fixture's pixels, one after another.</summary>
    public Output Alone(Fixture fixture, ColourSettings colour) => this with
    {
        FrameStart = fixture.FrameStart,
        Pixels = fixture.Count,
        Colour = colour,
        Map = new(fixture.Count * colour.Order.Channels),
        Fixtures =
        [
            new(fixture.Name, fixture.Positions)
            {
                Output = Name, FirstPixel = 0, FrameStart = fixture.FrameStart, IsSingleColour = colour.Order.IsSingleColour,
            },
        ],
    };
}

/// <summary>
/// A chip or a protocol, chosen by <c>Key: Name</c>. <c>Read</c> asks for the keys that only this type has, and gives null if they are
/// wrong.
/// </summary>
internal sealed record OutputType(string Key, string Name, string Help, Func<SectionReader, OutputWiring?> Read)
{
    public string DefaultOrder { get; init; } = "rgb";

    public string DefaultGamma { get; init; } = "2.2";
}
