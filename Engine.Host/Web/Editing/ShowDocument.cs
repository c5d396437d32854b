using System.Text;
using System.Text.Json.Nodes;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Web.Http;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Web.Editing;

/// <summary>A show and its includes as one tree, which knows the file that each thing comes from. Values are not checked.</summary>
internal sealed class ShowDocument
{
    private const string NewShow = "# A Cascade show. The console edits this file, and keeps what you write here yourself.\n";

    private readonly ShowFolder folder;
    private readonly YamlMapping? merged;

    /// <summary><paramref name="texts"/> stand in for files, by full path.</summary>
    public ShowDocument(ShowFolder folder, IReadOnlyDictionary<string, string>? texts = null)
    {
        this.folder = folder;
        var context = new LoadContext { Confinement = folder.Confinement, GivenTexts = texts ?? new Dictionary<string, string>() };
        try
        {
            // Before the first start there is no file, or an empty one.
            if (FileStamp.Of(folder.Inside(folder.ShowFile)).Length > 0)
                merged = context.Diagnostics.Attempt(new(folder.ShowFile), Merge)?.Value;
            context.Diagnostics.ThrowIfErrors();
        }
        catch (ShowException refused)
        {
            Errors = [.. refused.Errors.Select(folder.Describe)];
        }
        Files = [.. context.Sources.Keys.Prepend(folder.ShowFile).Distinct().Select(path => new SourceFile(folder, path))];
        Revision = RevisionOf(context);

        YamlMapping Merge() => new IncludeMerger(context).Merge(folder.ShowFile, context.ReadSource(folder.ShowFile));
    }

    /// <summary>The show file first.</summary>
    public IReadOnlyList<SourceFile> Files { get; }

    public string Revision { get; }

    /// <summary>Why files, or parts of them, are missing from the tree.</summary>
    public IReadOnlyList<SourceError> Errors { get; } = [];

    public static string RevisionOf(LoadContext load) =>
        SourceFile.RevisionOf(Encoding.UTF8.GetBytes(string.Join('\0', load.Sources.Values)));

    public JsonNode ToJson() => merged is null ? ShowJsonValues.NewMapping() : ShowJsonValues.Of(merged);

    /// <summary>
    /// The top-level keys, and the things directly under them, that come from an include: its name by their JSON Pointer.
    /// </summary>
    public Dictionary<string, string> Origins() => (
        from entry in merged?.Entries ?? []
        let top = JsonPointer.Root.Child(entry.Key.Text)
        from path in merged!.EntriesUnder(entry.Key.Text).Select(thing => top.Child(thing.Key.Text)).Prepend(top)
        let file = FileOf(path)
        where file != Files[0]
        select (path.ToString(), file.Name)).ToDictionary();

    /// <summary>Each operation acts on the file that defines the thing; a move or a copy on the one that it is taken from.</summary>
    public SourceChange[] ChangesFor(IReadOnlyList<JsonPatchOperation> patch, CancellationToken cancel)
    {
        Dictionary<string, (SourceFile File, byte[] Before, YamlEditor Editor)> opened = [];
        foreach (JsonPatchOperation operation in patch)
        {
            ShowDocument now = Files.Count == 1 || opened.Count == 0
                ? this
                : new(folder, opened.ToDictionary(each => each.Key, each => each.Value.Editor.Source.Text));
            SourceFile file = now.FileOf(operation.From ?? operation.Path);
            if (!opened.ContainsKey(file.Path))
                opened[file.Path] = Open(file, cancel);
            new YamlPatcher(opened[file.Path].Editor).Apply(operation);
        }
        return [.. opened.Values.Select(each => new SourceChange(each.File, each.Before, each.Editor.Source.Encode()))];
    }

    private static (SourceFile, byte[], YamlEditor) Open(SourceFile file, CancellationToken cancel)
    {
        byte[] before = file.Read();
        var text = SourceText.Decode(before.Length > 0 ? before : Encoding.UTF8.GetBytes(NewShow), file.Name);
        return (file, before, new YamlEditor(text, file.Name, cancel));
    }

    // A new thing joins those of its kind in the show file, or else the last ones of its kind in an include.
    private SourceFile FileOf(JsonPointer path)
    {
        YamlEntry? top = path.IsRoot ? null : merged?.Find(path.Steps[0]);
        IReadOnlyList<YamlEntry> things = (top?.Value as YamlMapping)?.Entries ?? [];
        YamlEntry? thing = path.Steps.Count > 1 ? (top?.Value as YamlMapping)?.Find(path.Steps[1]) : null;
        string? file =
            (thing ?? things.FirstOrDefault(each => each.Key.Document.File == folder.ShowFile) ?? things.ElementAtOrDefault(^1) ?? top)
            ?.Key.Document.File;
        return Files.FirstOrDefault(each => file is not null && each.Path == Path.GetFullPath(file)) ?? Files[0];
    }
}
