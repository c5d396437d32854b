using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Merges a show with the files that it includes, before anything is given a meaning.</summary>
internal sealed class IncludeMerger(LoadContext context)
{
    public const string Key = "include";

    /// <summary>The newest format that this program reads.</summary>
    public const int Version = 1;

    // The keys whose things share one set of names.
    private static readonly string[][] NameSets =
    [
        ["outputs", "fixtures", "groups"], ["scenes", "playlists"], ["chips"], ["inputs"], ["triggers"], ["sensors"], ["variables"],
        ["supplies"], ["zones"],
    ];

    private readonly Diagnostics diagnostics = context.Diagnostics;
    private readonly Stack<string> open = [];
    private readonly HashSet<string> included = [];
    private int values;

    public static ValueParser<IReadOnlyList<Located<string>>> Parser { get; } =
        NestedParsers.List(ScalarParsers.File.WithPlace(), Limits.Includes);

    public YamlMapping Merge(string path, string text)
    {
        ImportFileDetector.Refuse(text, path);
        YamlNode root = YamlReader.Parse(new YamlFileText(path, text, context), ref values);
        YamlMapping own = root as YamlMapping
            ?? throw new BadInputException("this is not a show, which has keys such as 'outputs:' and 'scenes:'", root.Place);
        RefuseNewerVersion(own);

        open.Push(Path.GetFullPath(path));
        YamlMapping merged = own with { Entries = [] };
        YamlNode? listed = own.Find(Key)?.Value;
        var files = listed is null ? [] : listed.Read(Parser)?.Value;
        diagnostics.IsPartial |= files is null;
        foreach (Located<string> file in files ?? [])
        {
            if (diagnostics.Attempt(file.Place, () => Include(file.Value)) is not { } part)
                diagnostics.IsPartial = true;
            else if (part.Value is not null)
                merged = Overlay(merged, part.Value);
            if (values > Limits.Values)
                diagnostics.ThrowIfErrors();
        }
        open.Pop();
        return Overlay(merged, own);
    }

    private static void RefuseNewerVersion(YamlMapping file)
    {
        if (file.Find("version")?.Value.Read(ScalarParsers.Integer(1, int.MaxValue)) is { Value: > Version } version)
            throw new BadInputException(
                $"this file has format version {version.Value}, and this Cascade reads up to {Version}; update Cascade", version.Place);
    }

    private static YamlMapping Overlay(YamlMapping below, YamlMapping above)
    {
        List<YamlEntry> named = [];
        foreach (string[] keys in NameSets)
        {
            var replaced = keys.SelectMany(above.EntriesUnder).Select(thing => thing.Key.Text).ToHashSet(Spelling.Comparer);
            foreach (string key in keys)
            {
                if (below.Find(key) is not { Value: YamlMapping lower } entry
                    || above.Find(key)?.Value is YamlList or YamlScalar { Absent: false })
                    continue;
                // A thing that is replaced keeps its place, since the order of fixtures is their order on the wire.
                IReadOnlyList<YamlEntry> upper = above.EntriesUnder(key);
                var stillHere = upper.Select(thing => thing.Key.Text).ToHashSet(Spelling.Comparer);
                YamlEntry[] kept =
                    [.. lower.Entries.Where(thing => stillHere.Contains(thing.Key.Text) || !replaced.Contains(thing.Key.Text))];
                named.Add(entry with { Value = (lower with { Entries = kept }).With(upper) });
            }
        }
        return (above with { Entries = below.Entries }).With([.. above.Entries, .. named]);
    }

    // Null for a file that is in already: a second time, it would undo what has replaced its things since.
    private YamlMapping? Include(string path)
    {
        if (open.Contains(Path.GetFullPath(path)))
            throw new BadInputException($"{path} includes itself, in a circle; remove this include");
        if (!included.Add(Path.GetFullPath(path)))
            return null;
        if (included.Count > Limits.Includes || open.Count > Limits.Nesting)
            throw new BadInputException(
                $"the show has more than {Limits.Includes} includes, or {Limits.Nesting} levels of them; join some files");
        return Merge(path, context.ReadSource(path));
    }
}
