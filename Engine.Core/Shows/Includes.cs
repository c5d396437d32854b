using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Merges a show with the files that it includes, before anything is given a meaning.</summary>
internal sealed class Includes(Findings findings)
{
    public const string Key = "include";

    /// <summary>The newest format that this program reads.</summary>
    public const int Version = 1;

    // The keys whose things share one set of names.
    private static readonly string[][] NameSets =
        [["outputs", "fixtures", "groups"], ["scenes", "playlists"], ["inputs"], ["triggers"], ["sensors"]];

    private readonly Stack<string> open = [];
    private readonly HashSet<string> included = [];
    private int values;

    public static Kind<IReadOnlyList<Located<string>>> Kind { get; } = Nested.List(Kinds.File.WithPlace(), Limits.Includes);

    public Mapping Merge(string path, string text)
    {
        Node root = YamlTree.Parse(new Document(path, text, findings), ref values);
        Mapping own = root as Mapping
            ?? throw new BadInputException("this is not a show, which has keys such as 'outputs:' and 'scenes:'", root.Place);
        RefuseNewerVersion(own);

        open.Push(Path.GetFullPath(path));
        Mapping merged = own with { Entries = [] };
        Node? listed = own.Find(Key)?.Value;
        var files = listed is null ? [] : listed.Read(Kind)?.Value;
        findings.IsPartial |= files is null;
        foreach (Located<string> file in files ?? [])
        {
            if (findings.Attempt(file.Place, () => Include(file.Value)) is not { } part)
                findings.IsPartial = true;
            else if (part.Value is not null)
                merged = Overlay(merged, part.Value);
            if (values > Limits.Values)
                findings.ThrowIfFaulty();
        }
        open.Pop();
        return Overlay(merged, own);
    }

    private static void RefuseNewerVersion(Mapping file)
    {
        if (file.Find("version")?.Value.Read(Kinds.Integer(1, int.MaxValue)) is { Value: > Version } version)
            throw new BadInputException(
                $"this file has format version {version.Value}, and this Cascade reads up to {Version}; update Cascade", version.Place);
    }

    private static Mapping Overlay(Mapping below, Mapping above)
    {
        List<Entry> named = [];
        foreach (string[] keys in NameSets)
        {
            var replaced = keys.SelectMany(above.EntriesUnder).Select(thing => thing.Key.Text).ToHashSet(Spelling.Comparer);
            foreach (string key in keys)
            {
                if (below.Find(key) is not { Value: Mapping lower } entry || above.Find(key)?.Value is Sequence or Scalar { Absent: false })
                    continue;
                // A thing that is replaced keeps its turn, since the order of fixtures is their order on the wire.
                IReadOnlyList<Entry> upper = above.EntriesUnder(key);
                var stillHere = upper.Select(thing => thing.Key.Text).ToHashSet(Spelling.Comparer);
                Entry[] kept = [.. lower.Entries.Where(thing => stillHere.Contains(thing.Key.Text) || !replaced.Contains(thing.Key.Text))];
                named.Add(entry with { Value = (lower with { Entries = kept }).With(upper) });
            }
        }
        return (above with { Entries = below.Entries }).With([.. above.Entries, .. named]);
    }

    // Null for a file that is in already: a second time, it would undo what has replaced its things since.
    private Mapping? Include(string path)
    {
        if (open.Contains(Path.GetFullPath(path)))
            throw new BadInputException($"{path} includes itself, in a circle; remove this include");
        if (!included.Add(Path.GetFullPath(path)))
            return null;
        if (included.Count > Limits.Includes || open.Count > Limits.Nesting)
            throw new BadInputException(
                $"the show has more than {Limits.Includes} includes, or {Limits.Nesting} levels of them; join some files");
        return Merge(path, InputFile.ReadText(path));
    }
}
