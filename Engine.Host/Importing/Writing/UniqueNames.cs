using Cascade.Core.Reading;

namespace Cascade.Host.Importing.Writing;

/// <summary>Hands out names for things that share one set of names in a show, where other programs keep them apart.</summary>
internal sealed class UniqueNames
{
    // Well within what YAML allows for a key, and file systems for a name.
    private const int Longest = 100;

    // Each name that is taken, with the last number that was put after it.
    private readonly Dictionary<string, int> taken = new(Spelling.Comparer);

    /// <summary>The name itself if it is free, else with a number: <c>Tree (2)</c>.</summary>
    public string Take(string wanted)
    {
        string stem = string.Concat(Spelling.Printable(wanted).Trim().EnumerateRunes().Take(Longest)).TrimEnd();
        stem = stem.Length > 0 ? stem : "unnamed";
        string name = stem;
        while (!taken.TryAdd(name, 1))
            name = $"{stem} ({++taken[stem]})";
        return name;
    }
}
