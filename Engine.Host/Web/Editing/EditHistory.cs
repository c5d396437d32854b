using Cascade.Core;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Editing;

/// <summary>The saves of this run that can be undone, and the undone ones that can be made again. Its owner locks it.</summary>
internal sealed class EditHistory
{
    private readonly List<SourceChange[]> done = [], undone = [];

    public bool CanUndo => done.Count > 0;

    public bool CanRedo => undone.Count > 0;

    public void Add(SourceChange[] save)
    {
        undone.Clear();
        // There is no show to go back to before the first one.
        if (save.Any(change => change.Before.Length == 0))
            return;
        done.Add(save);
        while (done.Count > Limits.UndoSteps || done.SelectMany(each => each).Sum(change => change.Before.LongLength) > Limits.UndoBytes)
            done.RemoveAt(0);
    }

    public void Undo(Action<SourceChange[]> save) => Reverse(done, undone, save);

    public void Redo(Action<SourceChange[]> save) => Reverse(undone, done, save);

    private static void Reverse(List<SourceChange[]> from, List<SourceChange[]> to, Action<SourceChange[]> save)
    {
        SourceChange[] reversed = from is [.., var last]
            ? [.. last.Select(change => change.Reversed)]
            : throw new HttpProblemException(409, "there is no such save in this run");
        if (reversed.Any(change => !change.File.Read().AsSpan().SequenceEqual(change.Before)))
        {
            from.Clear();
            throw new HttpProblemException(409, "the file has been changed elsewhere since that save, so it is left as it is");
        }
        save(reversed);
        from.RemoveAt(from.Count - 1);
        to.Add(reversed);
    }
}
