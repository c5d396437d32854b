using System.Text;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>
/// The sequence that a player has named. <c>Time</c> is null while it is only open. <c>Frames</c> are to be added to it: some players give
/// a frame and no seconds, and only the file knows how long a frame lasts.
/// </summary>
internal readonly record struct MultiSyncPosition(string FileName, TimeSpan? Time, uint Frames);

/// <summary>Follows one FPP player at a time: which sequence it plays, and where it is in it. Layers read the file themselves.</summary>
internal sealed class MultiSyncReceiver : InputReceiver
{
    // A player syncs every ten frames. Another is followed once it has been silent this long.
    private static readonly TimeSpan PlayerTimeout = TimeSpan.FromSeconds(3);

    private readonly MultiSyncSettings settings;
    private readonly MultiSyncClock clock = new();
    private readonly byte[] nameBytes = new byte[MultiSyncPacket.MostNameBytes];
    private int nameLength;
    private string? fileName, fileProblem;
    private bool isPlaying;
    private uint frames;
    private UInt128 player;
    private TimeSpan heardAt = Never, endsAt = TimeSpan.MaxValue;

    public MultiSyncReceiver(MultiSyncSettings settings)
        : base(settings)
    {
        this.settings = settings;
        Groups = [MultiSyncPacket.Group];
    }

    /// <summary>Null before any sequence is named, and after a stop or a blank.</summary>
    public MultiSyncPosition? PositionAt(TimeSpan now)
    {
        lock (Gate)
            return fileName is null ? null : new(fileName, isPlaying ? clock.TimeAt(now) + settings.Offset : null, frames);
    }

    /// <summary>A layer tells what it has found of a file: when it ends, in monotonic time, or why it cannot be played.</summary>
    public void Report(string ofFile, TimeSpan end, string? problem)
    {
        lock (Gate)
        {
            if (ofFile != fileName)
                return;
            endsAt = end;
            fileProblem = problem;
        }
    }

    protected override InterpretedPacket Interpret(in Datagram datagram)
    {
        var packet = new MultiSyncPacket(datagram.Bytes);
        return packet.Kind == PacketKind.Sync
            ? new(Follow(packet, datagram.Sender.Host, datagram.Time)) { Name = packet.IsBlank ? [] : packet.FileName }
            : new(packet.Kind.ToOutcome());
    }

    protected override bool IsHeard(TimeSpan now) => isPlaying && fileProblem is null && now < endsAt;

    protected override (string? Name, string? Sends) Describe(SenderRecord sender) => (null, sender.Name is "" ? null : sender.Name);

    protected override string? Explain(SenderRecord sender) => sender.Outcome switch
    {
        PacketOutcome.Ended => "it has stopped playing",
        PacketOutcome.OtherPlayer => "another player is being followed; stop one, or list the right one in 'from'",
        PacketOutcome.BadFileName => "it names a path; only bare file names are played",
        PacketOutcome.NoLevels => "it sends no sync; if it is the player, turn on multicast or list this address in its MultiSync settings",
        _ => base.Explain(sender),
    };

    protected override string? WhyNoSignal(SenderRecord[] heard, TimeSpan now) => fileName is null
        ? base.WhyNoSignal(heard, now)
        : fileProblem ?? $"{Spelling.Quote(fileName)} {(isPlaying ? "has played to its end" : "is open, and waits for its start")}";

    // No separator, drive or control character, and not . or .. either.
    private static bool IsBareName(ReadOnlySpan<byte> name) =>
        name is [.., not (byte)'.'] && !name.ContainsAny("/\\"u8) && !name.ContainsAnyInRange((byte)0, (byte)0x1F)
        && !(OperatingSystem.IsWindows() && name.Contains((byte)':'));

    private PacketOutcome Follow(MultiSyncPacket packet, UInt128 sender, TimeSpan now)
    {
        if (sender != player && fileName is not null && now - heardAt < PlayerTimeout)
            return PacketOutcome.OtherPlayer;
        bool isCurrent = !packet.IsBlank && fileName is not null && packet.FileName.SequenceEqual(nameBytes.AsSpan(0, nameLength));
        if (packet.IsBlank || packet.Action == MultiSyncAction.Stop)
        {
            if (!packet.IsBlank && !isCurrent)
                return PacketOutcome.NoLevels;
            fileName = null;
            isPlaying = false;
            return PacketOutcome.Ended;
        }
        if (!IsBareName(packet.FileName))
            return PacketOutcome.BadFileName;

        player = sender;
        heardAt = now;
        if (!isCurrent)
            Open(packet.FileName);
        if (packet.Action == MultiSyncAction.Open)
            isPlaying = false;
        else
            Synchronise(packet, now);
        return PacketOutcome.Accepted;
    }

    private void Open(ReadOnlySpan<byte> name)
    {
        name.CopyTo(nameBytes);
        nameLength = name.Length;
        fileName = Encoding.UTF8.GetString(name);
        fileProblem = null;
        endsAt = TimeSpan.MaxValue;
        isPlaying = false;
    }

    private void Synchronise(MultiSyncPacket packet, TimeSpan now)
    {
        // FPP's own threshold for a packet without seconds.
        bool hasSeconds = packet.Seconds > 0.0001f;
        uint counted = hasSeconds || packet.Action == MultiSyncAction.Start ? 0 : packet.Frame;
        if (!isPlaying || counted != frames)
            clock.Reset();
        clock.Add(TimeSpan.FromSeconds(hasSeconds ? packet.Seconds : 0), now);
        frames = counted;
        isPlaying = true;
    }
}
