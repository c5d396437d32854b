using System.ComponentModel;
using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Web.Http;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Web.Editing;

internal sealed record ShowText(string File, string Text, [property: Description("Give it back when saving.")] string Revision);

internal sealed record CheckResult(IReadOnlyList<SourceError> Faults, IReadOnlyList<SourceError> Warnings);

/// <summary>
/// The show file and its includes as the console edits them. Nothing outside the folder is read or written, and <c>mqtt</c> has to stay
/// as the playing show has it: another host would be sent the broker's password. Any thread may call it.
/// </summary>
internal sealed class ShowSaver(ShowFolder folder, Func<Show> playing)
{
    private readonly EditHistory history = new();

    // One text at a time: a show may take much memory, and two saves must not both pass the check of the revision.
    private readonly Lock gate = new();

    public bool CanUndo => history.CanUndo;

    public bool CanRedo => history.CanRedo;

    /// <summary><paramref name="name"/>, here and below, is that of an included file, or null for the show file.</summary>
    public ShowText Read(string? name = null)
    {
        SourceFile file = FileNamed(name);
        return file.Describe(file.Read());
    }

    public CheckResult Check(string text, string? name = null)
    {
        lock (gate)
        {
            try
            {
                using Show loaded = Load([new(FileNamed(name), [], Encoding.UTF8.GetBytes(text))]);
                return new([], [.. loaded.Diagnostics.BadAssets.Concat(loaded.Diagnostics.Warnings).Select(folder.Describe)]);
            }
            catch (HttpProblemException refusal) when (refusal.Errors is { } errors)
            {
                return new(errors, []);
            }
        }
    }

    public ShowText Save(string text, string revision, string? name = null) => Change(name, revision, before =>
        Encoding.UTF8.GetBytes(before.Contains((byte)'\r') ? text.Replace("\r\n", "\n").Replace("\n", "\r\n") : text));

    public ShowText Patch(IReadOnlyList<JsonPatchOperation> patch, string revision, string? name, CancellationToken cancel) =>
        Change(name, revision, before =>
        {
            string file = FileNamed(name).Name;
            var editor = new YamlEditor(SourceText.Decode(before, file), file, cancel);
            foreach (JsonPatchOperation operation in patch)
                new YamlPatcher(editor).Apply(operation);
            return editor.Source.Encode();
        });

    /// <summary>Patches the merged show, in whichever files define the things that change.</summary>
    public void PatchDocument(IReadOnlyList<JsonPatchOperation> patch, string revision, CancellationToken cancel)
    {
        lock (gate)
        {
            var document = new ShowDocument(folder);
            Commit(document.Revision == revision ? document.ChangesFor(patch, cancel) : throw SourceFile.ChangedElsewhere());
        }
    }

    /// <summary>Loads the show as <see cref="PatchDocument"/> would leave it, and saves nothing.</summary>
    public Show LoadPatched(IReadOnlyList<JsonPatchOperation> patch, CancellationToken cancel)
    {
        lock (gate)
            return Load(new ShowDocument(folder).ChangesFor(patch, cancel));
    }

    public void Undo()
    {
        lock (gate)
            history.Undo(CheckAndWrite);
    }

    public void Redo()
    {
        lock (gate)
            history.Redo(CheckAndWrite);
    }

    private SourceFile FileNamed(string? name) => name is null
        ? new(folder, folder.ShowFile)
        : new ShowDocument(folder).Files.FirstOrDefault(file => file.Name == name)
            ?? throw new HttpProblemException(404, $"{Spelling.Quote(name)} is neither the show file nor one that it includes");

    private ShowText Change(string? name, string revision, Func<byte[], byte[]> edit)
    {
        lock (gate)
        {
            SourceFile file = FileNamed(name);
            byte[] before = file.Read(revision), after = edit(before);
            Commit([new(file, before, after)]);
            return file.Describe(after);
        }
    }

    private void Commit(SourceChange[] changes)
    {
        // Saving twice must not push the version before out of the backup.
        SourceChange[] real = [.. changes.Where(change => !change.Before.AsSpan().SequenceEqual(change.After))];
        CheckAndWrite(real);
        if (real.Length > 0)
            history.Add(real);
    }

    private void CheckAndWrite(SourceChange[] changes)
    {
        Load(changes).Dispose();
        playing().IsSavedByConsole |= changes.Length > 0;
        int written = 0;
        try
        {
            for (; written < changes.Length; written++)
                changes[written].File.Replace(changes[written].Before, changes[written].After);
        }
        finally
        {
            // Half of a renaming would leave a show that cannot start.
            foreach (SourceChange change in changes.Take(written < changes.Length ? written : 0))
                change.File.Replace(change.After, change.Before);
        }
    }

    private Show Load(SourceChange[] changes)
    {
        try
        {
            var texts = changes.ToDictionary(change => change.File.Path, change => InputFile.Decode(change.After, change.File.Name));
            LoadContext running = playing().Context;
            var reader = new ShowReader(BuiltInCatalogue.Catalogue) { Confined = true, KeepsGoing = running.KeepsGoing };
            // A file that the lights already do without holds up no edit. A name that is mistyped in this one is still an error.
            var reuse = new AssetReuse(running.Assets.Cache) { MayBeLeftOut = running.Files.Paths };
            Show show = reader.Load(folder.ShowFile, reader.NewContext(folder.ShowFile, reuse, texts));
            if (show.Extensions.Find<MqttSettings>() == playing().Extensions.Find<MqttSettings>())
                return show;
            show.Dispose();
            throw new HttpProblemException(403, "the console does not change 'mqtt', which decides who gets the password; edit it on disk");
        }
        catch (ShowException refused)
        {
            throw new HttpProblemException(422, "the show would have errors, so nothing was saved")
            {
                Errors = [.. refused.Errors.Select(folder.Describe)],
            };
        }
    }
}
