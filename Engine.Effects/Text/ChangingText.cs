using Cascade.Effects.Text.Templates;
using NodaTime;

namespace Cascade.Effects.Text;

/// <summary>
/// Keeps a template typeset. The render thread fills it in for each frame, which is quick and allocates nothing. When the words have
/// changed it asks the <see cref="TypesettingThread"/> for them, and shows the old ones until they arrive. Offline it sets them itself.
/// </summary>
internal sealed class ChangingText(TextTemplate template, Typesetter typesetter)
{
    // After a longer pause than between any two frames, the old words may be hours old.
    private static readonly Duration LongestStep = Duration.FromSeconds(5);

    private readonly char[] filled = new char[template.MostCharacters];

    // Written by the render thread, under the lock.
    private readonly char[] requested = new char[template.MostCharacters];
    private int requestedLength = -1;
    private long requests;

    private volatile Result? newest;
    private TypesettingThread? background;

    // The render thread's own.
    private TypesetText? shown;
    private long firstWanted;
    private Instant? drawnAt;

    public void SetInBackground() => background = TypesettingThread.Shared;

    /// <summary>Null while there is nothing fresh to show. Throws what typesetting threw.</summary>
    public TypesetText? At(in FrameContext frame)
    {
        ReadOnlySpan<char> words = filled.AsSpan(0, template.Fill(frame, filled));
        if (words.Length != requestedLength || !words.SequenceEqual(requested.AsSpan(0, requestedLength)))
            Request(words);
        if (!(frame.Now >= drawnAt && frame.Now - drawnAt <= LongestStep))
        {
            firstWanted = requests;
            shown = null;
        }
        drawnAt = frame.Now;
        if (newest is { } result && result.Request >= firstWanted)
            shown = result.Text ?? throw result.Error!;
        return shown;
    }

    public void ContinueFrom(ChangingText previous)
    {
        shown = previous.shown;
        drawnAt = previous.drawnAt;
        lock (requested)
            requestedLength = -1;
        firstWanted = requests + 1;
    }

    /// <summary>Sets the words that were last asked for. One thread calls it, and it does not throw.</summary>
    public void SetRequested()
    {
        string words;
        long request;
        lock (requested)
        {
            if (requestedLength < 0)
                return;
            words = new(requested, 0, requestedLength);
            request = requests;
        }
        try
        {
            newest = new(request, typesetter.Set(words), null);
        }
        catch (Exception error)
        {
            newest = new(request, null, error);
        }
    }

    private void Request(ReadOnlySpan<char> words)
    {
        lock (requested)
        {
            words.CopyTo(requested);
            requestedLength = words.Length;
            requests++;
        }
        if (background is null)
            SetRequested();
        else
            background.Enqueue(this);
    }

    private sealed record Result(long Request, TypesetText? Text, Exception? Error);
}
