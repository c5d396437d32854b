using Cascade.Core.Logging;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

/// <summary>The file for a name that a MultiSync player has sent, being read ahead; or why there is none. Any thread may use it.</summary>
internal sealed class MultiSyncFile(string name, (string? Path, FileStamp Stamp) source) : IDisposable
{
    private const string Fallback = "fallback.fseq";

    private readonly Lock gate = new();
    private SequenceReadAhead? ahead;

    public string Name => name;

    /// <summary>What <see cref="Find"/> gave before it was opened.</summary>
    public (string? Path, FileStamp Stamp) Source => source;

    /// <summary>Null where there is a <see cref="Problem"/>.</summary>
    public FseqFile? File { get; private set; }

    public string? Problem { get; private set; }

    /// <summary>As FPP does, it prefers a file that was cut for this machine, and has a last resort.</summary>
    public static (string? Path, FileStamp Stamp) Find(string folder, string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name), extension = Path.GetExtension(name);
        string[] names = [$"{stem}-{ProductIdentity.HostName}{extension}", $"{stem}_{ProductIdentity.HostName}{extension}", name, Fallback];
        string? path = names.Select(each => Path.Join(folder, each)).FirstOrDefault(System.IO.File.Exists);
        return (path, path is null ? default : FileStamp.Of(path));
    }

    public void Open(string folder, ChannelRange wanted, Notices notices)
    {
        try
        {
            File = FseqFile.Read(source.Path
                ?? throw new BadInputException($"the player plays {Spelling.Quote(name)}, which is not in {folder}; copy it there"));
            ahead = new(File, wanted, notices);
        }
        catch (Exception error) when (error is BadInputException or IOException)
        {
            Problem = error.Message;
        }
    }

    /// <inheritdoc cref="SequenceReadAhead.TryRead"/>
    public bool TryRead(long frame, Span<byte> levels)
    {
        lock (gate)
            return ahead?.TryRead(frame, levels) == true;
    }

    public void Dispose()
    {
        lock (gate)
        {
            ahead?.Dispose();
            ahead = null;
        }
    }
}
