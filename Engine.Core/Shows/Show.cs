using System.Collections.Immutable;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Variables;

namespace Cascade.Core.Shows;

/// <summary>A show without errors. Its layers hold the frame being drawn, so one thread draws it at a time.</summary>
internal sealed class Show(LayerReader layerReader) : IDisposable
{
    /// <summary>The path by which it was loaded.</summary>
    public required string File { get; init; }

    public required string Name { get; init; }

    public required FrameRate Rate { get; init; }

    public required float Brightness { get; init; }

    public required Rig Rig { get; init; }

    /// <summary>Scenes, then playlists, in the order of the file.</summary>
    public required IReadOnlyList<Programme> Programmes { get; init; }

    /// <summary>The top-level <c>play</c>.</summary>
    public required string? Play { get; init; }

    public required Schedule? Schedule { get; init; }

    /// <summary>Its <c>location</c>, or else this computer's timezone.</summary>
    public GeoLocation Location => Extensions.Find<GeoLocation>() ?? GeoLocation.OfThisComputer;

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Zone> Zones { get; init; } = [];

    /// <summary>The pixels of no zone; null if it has no zones.</summary>
    public DrawingArea? Remainder { private get; init; }

    public Zone TopLevel => field ??= new()
    {
        Name = null,
        Area = Remainder ?? DrawingArea.WholeRig(Rig.Everything),
        Play = Play,
        Default = Remainder is { Ranges: [] } ? Scene.Dark : Default,
        Schedule = Schedule,
    };

    public required ShowExtensions Extensions { get; init; }

    /// <summary>Its warnings, and the files that it was made from.</summary>
    public required LoadContext Context { get; init; }

    public Diagnostics Diagnostics => Context.Diagnostics;

    public VariableTable Variables => Extensions.Find<VariableTable>() ?? VariableTable.Empty;

    public LayerReader LayerReader => layerReader;

    /// <summary>Its sources hold changes from the console that have not been saved.</summary>
    public bool IsDraft { get; set; }

    /// <summary>The console has saved its sources since it was loaded.</summary>
    public bool IsSavedByConsole { get; set; }

    /// <summary>The console's changes, oldest first. Set between frames; any thread may read it.</summary>
    public ImmutableList<LayerAdjustment> Adjustments { get; set; } = [];

    /// <summary>Every scene that is drawn: its own, which a takeover plays, then the copies of the top level and of each zone.</summary>
    public IEnumerable<Scene> Scenes => Programmes.OfType<Scene>().Concat(Zones.Prepend(TopLevel).SelectMany(zone => zone.Area.Copies));

    public IEnumerable<Layer> Layers => Scenes.SelectMany(scene => scene.Layers);

    public bool HasMusic => Programmes.Any(programme => programme.HasMusicAfter(TimeSpan.Zero));

    /// <summary>What plays when neither a schedule nor the user says otherwise.</summary>
    public Programme Default =>
        Find(Play) ?? Programmes.OfType<Playlist>().FirstOrDefault() ?? (Programmes.Count > 0 ? Programmes[0] : Scene.Dark);

    /// <summary>The top level for null. Throws <see cref="BadInputException"/> at an unknown name.</summary>
    public Zone ZoneNamed(string? name) =>
        name is null ? TopLevel : Zones.FirstOrDefault(zone => Spelling.Same(zone.Name!, name)) ?? throw UnknownZone(name);

    public BadInputException UnknownZone(string name) => Zones.Count == 0
        ? new($"unknown zone {Spelling.Quote(name)}; this show has no zones")
        : ScalarParsers.Unknown("zone", name, Zones.Select(zone => zone.Name!));

    public Programme? Find(string? name) =>
        name is null ? null : Programmes.FirstOrDefault(programme => Spelling.Same(programme.Name, name));

    /// <summary>The programme that a user asked for, or the default. Throws <see cref="BadInputException"/> at an unknown name.</summary>
    public Programme Choose(string? name) =>
        name is null ? Default : ScalarParsers.Pick("scene or playlist", name, Programmes, programme => programme.Name);

    /// <exception cref="BadInputException">There is none of that name.</exception>
    public Scene SceneNamed(string name) =>
        ScalarParsers.Pick("scene", name, Programmes.OfType<Scene>(), scene => scene.Name);

    public void Dispose()
    {
        layerReader.Dispose();
        foreach (IDisposable part in Extensions.All.OfType<IDisposable>())
            part.Dispose();
    }
}
