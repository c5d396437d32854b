using Cascade.Core.Compositing;
using Cascade.Core.Geometry;
using Cascade.Core.Scheduling;

namespace Cascade.Core.Shows;

/// <summary>Some of a rig's pixels, with their own hours and brightness. The top level is the zone of all the remaining pixels.</summary>
internal sealed class Zone
{
    /// <summary>Null for the top level.</summary>
    public required string? Name { get; init; }

    public required Canvas Canvas { get; init; }

    /// <summary>Its <c>play</c>, for when no rule holds.</summary>
    public required string? Play { get; init; }

    /// <summary>What it plays if it has no schedule; <see cref="Scene.Dark"/> for nothing.</summary>
    public required Programme Default { get; init; }

    public required Schedule? Schedule { get; init; }
}

internal static class ShowZones
{
    extension(Show show)
    {
        public Zone TopLevel =>
            new() { Name = null, Canvas = show.Rig.Everything, Play = show.Play, Default = show.Default, Schedule = show.Schedule };
    }
}
