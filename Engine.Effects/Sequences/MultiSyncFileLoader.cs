using Cascade.Core.Logging;
using Cascade.Core.Playback.Services;

namespace Cascade.Effects.Sequences;

/// <summary>
/// Opens the file that a MultiSync player names, on a thread of its own so that no frame waits for the disk. It looks again every second,
/// so a file that is copied in or replaced meanwhile is taken up.
/// </summary>
internal sealed class MultiSyncFileLoader : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    private readonly string folder, subject;
    private readonly ChannelRange wanted;
    private readonly Notices notices;
    private readonly SemaphoreSlim wake = new(0);
    private volatile string? requested;
    private volatile MultiSyncFile? current;
    private volatile bool stopping;

    public MultiSyncFileLoader(string folder, ChannelRange wanted, Notices notices)
    {
        this.folder = folder;
        this.wanted = wanted;
        this.notices = notices;
        subject = $"the sequences in {folder}";
        GuardedThread.Start("multisync", notices, Run);
    }

    /// <summary>For the render thread. Null until the file of that name has been looked at; a null name closes it.</summary>
    public MultiSyncFile? Request(string? name)
    {
        if (name != requested)
        {
            requested = name;
            wake.Release();
        }
        return current is { } file && file.Name == name ? file : null;
    }

    /// <summary>The thread closes the file when it has finished with the disk.</summary>
    public void Dispose()
    {
        stopping = true;
        wake.Release();
    }

    private void Run()
    {
        for (; !stopping; wake.Wait(PollInterval))
        {
            if (requested is { } name)
                Load(name);
            else
                Publish(null);
        }
        Publish(null);
        notices.Forget(subject);
    }

    private void Load(string name)
    {
        var source = MultiSyncFile.Find(folder, name);
        bool isSameName = current?.Name == name;
        if (isSameName && current!.Source == source)
            return;
        var file = new MultiSyncFile(name, source);
        file.Open(folder, wanted, notices);
        // While it is being overwritten, the old one holds its last frame.
        if (file.Problem is not null && isSameName && current!.Problem is null)
            return;
        Publish(file);
        notices.Report(subject, file.Problem);
    }

    private void Publish(MultiSyncFile? file)
    {
        MultiSyncFile? old = current;
        current = file;
        old?.Dispose();
    }
}
