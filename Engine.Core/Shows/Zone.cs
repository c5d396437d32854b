using Cascade.Core.Compositing;
using Cascade.Core.Scheduling;

namespace Cascade.Core.Shows;

/// <summary>Some of a rig's pixels, with their own hours and brightness. The top level is the zone of all the remaining pixels.</summary>
internal sealed class Zone
{
    /// <summary>Null for the top level.</summary>
    public required string? Name { get; init; }

    public required DrawingArea Area { get; init; }

    /// <summary>Its <c>brightness</c> in the file, 0 to 1.</summary>
    public float Brightness { get; init; } = 1;

    /// <summary>Its <c>play</c>, for when no rule holds.</summary>
    public required string? Play { get; init; }

    /// <summary>What it plays if it has no schedule; <see cref="Scene.Dark"/> for nothing.</summary>
    public required Programme Default { get; init; }

    public required Schedule? Schedule { get; init; }

    /// <summary>The name of what it plays while no rule holds, with or without a schedule; null for dark.</summary>
    public string? PlayedWithoutRule => Schedule is null && Default != Scene.Dark ? Default.Name : Play;

    public int Pixels => Area.Canvas.Count;

    /// <summary>The names that it plays by itself: its <c>play</c>, then its rules'.</summary>
    public IEnumerable<string> Played => (Schedule?.Rules ?? []).Select(rule => rule.Play).Prepend(Play).OfType<string>();
}
