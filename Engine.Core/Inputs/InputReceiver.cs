using System.Net;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>
/// Interprets one input's packets, and keeps account of them. It has no socket and no clock, and its memory is fixed by what layers read.
/// A listener's thread calls <see cref="Take"/> while others read; every protected method is called with <see cref="Gate"/> held.
/// </summary>
internal abstract class InputReceiver(InputSettings settings)
{
    /// <summary>Long before any time on the clock, and still safe to subtract.</summary>
    public static readonly TimeSpan Never = TimeSpan.MinValue / 2;

    private static readonly PacketOutcome[] Outcomes = Enum.GetValues<PacketOutcome>();

    private readonly long[] counts = new long[Outcomes.Length];
    private readonly SenderRecord[] senders = [.. Enumerable.Range(0, Limits.ListedSenders).Select(_ => new SenderRecord())];

    public InputSettings Settings => settings;

    /// <summary>The multicast groups that it wants to hear. Groups are only ever added.</summary>
    public IPAddress[] Groups { get; protected set; } = [];

    /// <summary>How many channels layers read, from <see cref="InputSettings.FirstChannel"/> on.</summary>
    public int Channels { get; private set; }

    protected Lock Gate { get; } = new();

    /// <summary>Whether a picture stays when there is no signal.</summary>
    protected virtual bool HasHeldPicture => false;

    public PacketOutcome Take(in Datagram datagram)
    {
        lock (Gate)
        {
            InterpretedPacket report = datagram.IsOwn ? new(PacketOutcome.Own)
                : settings.From.Include(datagram.Sender.Host) ? Interpret(datagram)
                : new(PacketOutcome.NotAllowed);
            counts[(int)report.Outcome]++;
            RecordOf(datagram.Sender.Host, report.SenderId).Add(datagram, report);
            return report.Outcome;
        }
    }

    /// <summary>Makes room for so many channels, and keeps the levels that it has.</summary>
    public void Widen(int channels)
    {
        lock (Gate)
        {
            if (channels <= Channels)
                return;
            Channels = channels;
            Resize();
        }
    }

    public bool HasSignal(TimeSpan now)
    {
        lock (Gate)
            return IsHeard(now);
    }

    /// <summary>Its <c>Reason</c> is null also where nothing has arrived.</summary>
    public InputStatus StatusAt(TimeSpan now)
    {
        lock (Gate)
        {
            bool signal = IsHeard(now);
            SenderRecord[] heard = [.. senders.Where(sender => sender.Packets > 0).OrderByDescending(sender => sender.HeardAt)];
            return new(
                signal,
                Packets: counts.Sum() - counts[(int)PacketOutcome.NotAllowed],
                Malformed: counts[(int)PacketOutcome.Malformed],
                settings.Protocol,
                Held: !signal && HasHeldPicture,
                Reason: signal ? null : WhyNoSignal(heard, now),
                Outcomes.Where(outcome => outcome >= PacketOutcome.Malformed && counts[(int)outcome] > 0)
                    .ToDictionary(Spelling.Of, outcome => counts[(int)outcome]),
                [.. heard.Select(sender => StatusOf(sender, now))]);
        }
    }

    protected abstract InterpretedPacket Interpret(in Datagram datagram);

    protected abstract bool IsHeard(TimeSpan now);

    protected virtual void Resize()
    {
    }

    /// <summary>A sender's own name, and what it sends, in words.</summary>
    protected abstract (string? Name, string? Sends) Describe(SenderRecord sender);

    /// <summary>Why a sender's packets are not shown, and what to do; null if they are accepted.</summary>
    protected virtual string? Explain(SenderRecord sender) => sender.Outcome switch
    {
        PacketOutcome.Accepted => null,
        PacketOutcome.Ended => "it has ended its stream",
        PacketOutcome.Malformed => $"its packets are not valid {settings.Protocol}; check its protocol and port",
        PacketOutcome.NotAllowed => "it is not listed in 'from'",
        PacketOutcome.Own => "these are this show's own packets",
        _ => "it sends nothing to show",
    };

    /// <summary><paramref name="heard"/> are the senders, the latest first.</summary>
    protected virtual string? WhyNoSignal(SenderRecord[] heard, TimeSpan now)
    {
        SenderRecord? sender = Array.Find(heard, each => each.Outcome is not (PacketOutcome.NoLevels or PacketOutcome.Own));
        return sender is null ? null : $"{sender.Address.ToIPAddress()}: {Explain(sender) ?? "it has stopped sending"}";
    }

    private SenderStatus StatusOf(SenderRecord sender, TimeSpan now)
    {
        var (name, sends) = Describe(sender);
        double age = Math.Round(Math.Max((now - sender.HeardAt).TotalSeconds, 0), 1);
        return new($"{sender.Address.ToIPAddress()}", name, sends, age, sender.Packets, Explain(sender));
    }

    // A new sender takes the place of the one that has been silent longest.
    private SenderRecord RecordOf(UInt128 host, UInt128 id)
    {
        SenderRecord oldest = senders[0];
        foreach (SenderRecord sender in senders)
        {
            if (sender.Packets > 0 && sender.Address.Host == host && sender.Id == id)
                return sender;
            if (sender.HeardAt < oldest.HeardAt)
                oldest = sender;
        }
        oldest.Reset(id);
        return oldest;
    }
}
