using System.Text;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>What has lately come from one sender, for the status. Its receiver's lock guards it.</summary>
internal sealed class SenderRecord
{
    // "Lately" is the window of its last packet and the one before, so the record of a silent sender stays as it was.
    private static readonly TimeSpan WindowLength = TimeSpan.FromSeconds(1);
    private static readonly PacketOutcome[] Outcomes = Enum.GetValues<PacketOutcome>();

    private readonly byte[] name = new byte[MultiSyncPacket.MostNameBytes];
    private int nameLength;
    private Window current = new(), previous = new();

    public UdpAddress Address { get; private set; }

    public UInt128 Id { get; private set; }

    public TimeSpan HeardAt { get; private set; } = InputReceiver.Never;

    public long Packets { get; private set; }

    public string Name => Spelling.Printable(Encoding.UTF8.GetString(name, 0, nameLength));

    /// <inheritdoc cref="InterpretedPacket.Content"/>
    public (long First, long Last)? Content => Union(previous.Content, current.Content);

    /// <summary>What most of its packets came to. Dropping some is normal beside accepted ones, unless most are out of sequence.</summary>
    public PacketOutcome Outcome => Count(PacketOutcome.Accepted) is > 0 and int accepted && accepted >= Count(PacketOutcome.OutOfSequence)
        ? PacketOutcome.Accepted
        : Outcomes.Where(outcome => outcome >= PacketOutcome.Ended && Count(outcome) > 0).DefaultIfEmpty(PacketOutcome.NoLevels)
            .MaxBy(outcome => outcome == PacketOutcome.Ended ? int.MaxValue : Count(outcome));

    public void Reset(UInt128 id)
    {
        Id = id;
        Packets = 0;
        nameLength = 0;
        current.Clear(InputReceiver.Never);
        previous.Clear(InputReceiver.Never);
    }

    public void Add(in Datagram datagram, in InterpretedPacket report)
    {
        Address = datagram.Sender;
        HeardAt = datagram.Time;
        Packets++;
        if (!report.Name.IsEmpty && report.Name.TryCopyTo(name))
            nameLength = report.Name.Length;
        // Polls and sync packets between two slow refreshes must not age those out.
        if (report.Outcome is PacketOutcome.NoLevels or PacketOutcome.Query)
            return;
        if (HeardAt - current.Start >= WindowLength)
        {
            (current, previous) = (previous, current);
            current.Clear(HeardAt);
        }
        if (report.Outcome == PacketOutcome.Ended)
        {
            Array.Clear(current.Counts);
            Array.Clear(previous.Counts);
        }
        current.Counts[(int)report.Outcome]++;
        current.Content = Union(current.Content, report.Content);
    }

    private static (long, long)? Union((long First, long Last)? a, (long First, long Last)? b) =>
        a is { } one && b is { } other ? (Math.Min(one.First, other.First), Math.Max(one.Last, other.Last)) : a ?? b;

    private int Count(PacketOutcome outcome) => previous.Counts[(int)outcome] + current.Counts[(int)outcome];

    private sealed class Window
    {
        public TimeSpan Start { get; private set; }

        public int[] Counts { get; } = new int[Outcomes.Length];

        public (long First, long Last)? Content { get; set; }

        public void Clear(TimeSpan start)
        {
            Start = start;
            Content = null;
            Array.Clear(Counts);
        }
    }
}
