namespace Cascade.Core.Reading;

/// <summary>What the readers share during one load of a show. Every YAML node leads to it; only the loading thread changes it.</summary>
internal sealed class LoadContext
{
    public LoadContext()
    {
        Diagnostics = new(Files);
        Claims = new(Diagnostics);
    }

    public Diagnostics Diagnostics { get; }

    /// <summary>The show, its includes and its assets.</summary>
    public FileStamps Files { get; } = new();

    public ResourceClaims Claims { get; }

    /// <summary>When set, the show may name only files in one folder.</summary>
    public FolderConfinement? Confinement { get; init; }
}
