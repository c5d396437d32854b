using System.Runtime.CompilerServices;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>The outputs and fixtures of a show, in the order of the file, and the names by which layers target them.</summary>
internal sealed class Rig(IReadOnlyList<Output> outputs, IReadOnlyList<Fixture> fixtures, NameTable<Fixture[]> targets)
{
    private readonly Dictionary<string, Canvas> canvases = [];
    private readonly ConditionalWeakTable<IReadOnlyList<Fixture>, Canvas> canvasesByList = [];
    private long targetedPixels;

    public IReadOnlyList<Output> Outputs => outputs;

    public IReadOnlyList<Fixture> Fixtures => fixtures;

    public IReadOnlyList<Supply> Supplies { get; init; } = [];

    public NameTable<Fixture[]> Targets => targets;

    /// <summary>The length of a frame.</summary>
    public int Pixels { get; } = outputs.Sum(output => output.Pixels);

    public Canvas Everything => field ??= CanvasOf(fixtures);

    /// <exception cref="BadInputException">There is none of that name.</exception>
    public Output OutputNamed(string name) => ScalarParsers.Pick("output", name, outputs, output => output.Name);

    /// <summary>Layers with the same fixtures share a canvas. The same list finds it at once, however long it is.</summary>
    public Canvas CanvasOf(IReadOnlyList<Fixture> target) => canvasesByList.GetValue(target, FindOrMake);

    private Canvas FindOrMake(IReadOnlyList<Fixture> target)
    {
        Fixture[] chosen = [.. target.Distinct().OrderBy(fixture => fixture.FrameStart)];
        string key = string.Join(' ', chosen.Select(fixture => fixture.FrameStart));
        lock (canvases)
        {
            if (canvases.TryGetValue(key, out Canvas? known))
                return known;
            if ((targetedPixels += chosen.Sum(fixture => fixture.Count)) > Limits.TargetedPixels)
                throw new BadInputException(
                    $"the different targets add up to more than {Limits.TargetedPixels:N0} pixels; let layers share targets");
            return canvases[key] = new Canvas(chosen);
        }
    }
}
