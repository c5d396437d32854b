using System.Text.Json.Nodes;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>
/// Carries out JSON Patch operations as the fewest single changes, so a replaced mapping keeps the text that is still true.
/// </summary>
internal sealed class YamlPatcher(YamlEditor editor)
{
    // Each change reads the file again. Beyond this many, little of a collection's text would be left to keep.
    private const int MostChangesInCollection = 64;

    /// <exception cref="BadInputException">A path is missing, or a test fails.</exception>
    public void Apply(JsonPatchOperation operation)
    {
        var (verb, path, value, from) = operation;
        switch (verb)
        {
            case JsonPatchVerb.Add:
                Add(path, value!);
                break;
            case JsonPatchVerb.Remove:
                Remove(path);
                break;
            case JsonPatchVerb.Replace:
                Update(path, value!);
                break;
            case JsonPatchVerb.Move:
                Move(from!, path);
                break;
            case JsonPatchVerb.Copy:
                Add(path, from!.Get(editor.Value), editor.TextAt(from));
                break;
            case JsonPatchVerb.Test when !ShowJsonValues.Matches(path.Get(editor.Value), value):
                throw new BadInputException($"the test failed: the file has another value at {Spelling.Quote(path.ToString())}");
        }
    }

    private static int IndexFor(JsonPointer path, int places) => path.Last == "-"
        ? places - 1
        : JsonPointer.IndexIn(path.Last, places)
            ?? throw new BadInputException($"{Spelling.Quote(path.ToString())} is not in its list; end it with 0 to {places - 1}, or -");

    private static int IndexOf(JsonNode? item, JsonArray list, int start) =>
        Enumerable.Range(start, Math.Max(list.Count - start, 0)).FirstOrDefault(index => ShowJsonValues.Same(list[index], item), -1);

    private void Add(JsonPointer path, JsonNode value, YamlFragment? copied = null)
    {
        if (!path.IsRoot && path.Parent.Get(editor.Value) is JsonArray list)
            editor.Insert(path.Parent.Child(IndexFor(path, list.Count + 1)), value, copied);
        else if (path.Find(editor.Value) is not null)
            Update(path, value);
        else if (path.Parent.Get(editor.Value) is JsonObject)
            editor.Insert(path, value, copied);
        else
            throw new BadInputException(
                $"{Spelling.Quote(path.Parent.ToString())} is a single value, which nothing can be added to; replace it");
    }

    private void Remove(JsonPointer path)
    {
        path.Get(editor.Value);
        editor.Remove(path.IsRoot ? throw new BadInputException("the whole file cannot be removed; name a part of it") : path);
    }

    private void Move(JsonPointer from, JsonPointer to)
    {
        JsonNode value = from.Get(editor.Value);
        if (to.StartsWith(from) && !to.IsSameAs(from))
            throw new BadInputException($"{Spelling.Quote(from.ToString())} cannot be moved into itself");
        if (from.IsRoot)
            return;

        bool staysInParent = !to.IsRoot && to.Parent.IsSameAs(from.Parent);
        if (staysInParent && value.Parent is JsonArray list)
            editor.Reorder(from.Parent, value.GetElementIndex(), IndexFor(to, list.Count));
        else if (staysInParent && (to.Find(editor.Value) is null || to.IsSameAs(from)))
            editor.Rename(from, to.Last);
        else
        {
            YamlFragment? text = editor.TextAt(from);
            Remove(from);
            Add(to, value, text);
        }
    }

    private void Update(JsonPointer path, JsonNode value)
    {
        switch (path.Get(editor.Value), value)
        {
            case var (old, _) when ShowJsonValues.Same(old, value):
                break;
            case (JsonObject { Count: > 0 } old, JsonObject { Count: > 0 } mapping)
                when mapping.Count(entry => !ShowJsonValues.Same(old[entry.Key], entry.Value)) <= MostChangesInCollection:
                foreach (var (key, item) in mapping)
                    Add(path.Child(key), item!);
                foreach (string key in old.Select(entry => entry.Key).Where(key => !mapping.ContainsKey(key)))
                    editor.Remove(path.Child(key));
                break;
            case (JsonArray { Count: > 0 } old, JsonArray { Count: > 0 } list) when Differences(old, list) <= MostChangesInCollection:
                UpdateItems(path, list);
                break;
            default:
                editor.Replace(path, value);
                break;
        }

        static int Differences(JsonArray old, JsonArray list) => Math.Max(old.Count, list.Count) - Math.Max(
            old.Zip(list).Count(pair => ShowJsonValues.Same(pair.First, pair.Second)),
            old.Reverse().Zip(list.Reverse()).TakeWhile(pair => ShowJsonValues.Same(pair.First, pair.Second)).Count());
    }

    // Items that are still wanted keep their text, wherever they go; the others are changed into the new ones.
    private void UpdateItems(JsonPointer path, JsonArray wanted)
    {
        for (int i = 0; path.Get(editor.Value).AsArray() is var now && i < Math.Max(now.Count, wanted.Count); i++)
        {
            JsonNode? here = now.ElementAtOrDefault(i), next = wanted.ElementAtOrDefault(i);
            if (ShowJsonValues.Same(here, next))
                continue;
            bool isHereWanted = IndexOf(here, wanted, i) >= 0;
            int found = IndexOf(next, now, i);
            if (!isHereWanted && now.Count > wanted.Count && (next is null || found >= 0))
                editor.Remove(path.Child(i--));
            else if (found >= 0 && (isHereWanted || found == i + 1))
                editor.Reorder(path, found, i);
            else if (here is null || isHereWanted)
                editor.Insert(path.Child(i), next!);
            else
                Update(path.Child(i), next!);
        }
    }
}
