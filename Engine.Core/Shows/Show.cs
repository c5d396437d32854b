using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Variables;

namespace Cascade.Core.Shows;

/// <summary>A show without faults. Its layers hold the frame being drawn, so one thread draws it at a time.</summary>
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

    public required ShowExtensions Extensions { get; init; }

    /// <summary>Its warnings, and the files that it was made from.</summary>
    public required LoadContext Context { get; init; }

    public Diagnostics Diagnostics => Context.Diagnostics;

    public VariableTable Variables => Extensions.Find<VariableTable>() ?? VariableTable.Empty;

    public LayerReader LayerReader => layerReader;

    public IEnumerable<Layer> Layers => Programmes.OfType<Scene>().SelectMany(scene => scene.Layers);

    /// <summary>What plays when neither a schedule nor the user says otherwise.</summary>
    public Programme Default =>
        Find(Play) ?? Programmes.OfType<Playlist>().FirstOrDefault() ?? (Programmes.Count > 0 ? Programmes[0] : Scene.Dark);

    public Programme? Find(string? name) =>
        name is null ? null : Programmes.FirstOrDefault(programme => Spelling.Same(programme.Name, name));

    /// <summary>The programme that a user asked for, or the default. Throws <see cref="BadInputException"/> at an unknown name.</summary>
    public Programme Choose(string? name) =>
        name is null
            ? Default
            : Find(name) ?? throw ScalarParsers.Unknown("scene or playlist", name, Programmes.Select(programme => programme.Name));

    public void Dispose()
    {
        layerReader.Dispose();
        foreach (IDisposable part in Extensions.All.OfType<IDisposable>())
            part.Dispose();
    }
}
