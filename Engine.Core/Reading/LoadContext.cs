using System.Collections.Concurrent;

namespace Cascade.Core.Reading;

/// <summary>What the readers share during one load of a show. Every YAML node leads to it; only the loading thread changes it.</summary>
internal sealed class LoadContext
{
    private readonly OrderedDictionary<string, string> sources = [];
    private readonly ConcurrentDictionary<Type, object> shared = [];

    public LoadContext(AssetReuse? reuse = null)
    {
        Diagnostics = new(Files);
        Claims = new(Diagnostics);
        Assets = new(Files, Diagnostics, reuse ?? new(new AssetCache()));
    }

    public Diagnostics Diagnostics { get; }

    /// <summary>The show, its includes and its assets.</summary>
    public FileStamps Files { get; } = new();

    public ResourceClaims Claims { get; }

    public AssetLoader Assets { get; }

    /// <summary>Leave out a layer whose file is missing or damaged, and load the rest.</summary>
    public bool KeepsGoing { get; init; }

    /// <summary>When set, the show may name only files in one folder.</summary>
    public FolderConfinement? Confinement { get; init; }

    /// <summary>Texts that stand in for the show file or its includes, by full path.</summary>
    public IReadOnlyDictionary<string, string> GivenTexts { get; init; } = new Dictionary<string, string>();

    /// <summary>The texts of the show file and its includes, by full path, in the order in which they were read.</summary>
    public IReadOnlyDictionary<string, string> Sources => sources;

    /// <summary>The one <typeparamref name="T"/> of this load, for readers that the core does not know. Any thread may ask.</summary>
    public T Shared<T>(Func<T> make) where T : class => (T)shared.GetOrAdd(typeof(T), _ => make());

    /// <summary>Called once the last key has been read.</summary>
    public void CheckWholeShow()
    {
        foreach (IWholeShowCheck part in shared.Values.OfType<IWholeShowCheck>())
            part.Check();
    }

    /// <summary>The text of the show file or of an include.</summary>
    public string ReadSource(string path)
    {
        string fullPath = Path.GetFullPath(path);
        return sources[fullPath] = GivenTexts.GetValueOrDefault(fullPath) ?? InputFile.ReadText(path);
    }
}
