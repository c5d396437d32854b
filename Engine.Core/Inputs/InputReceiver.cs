using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Turns one protocol's packets into levels. It has no socket and no clock, and its memory is fixed by what layers read.</summary>
internal abstract class InputReceiver(InputSettings settings)
{
    /// <summary>Long before any time on the clock, and still safe to subtract.</summary>
    public static readonly TimeSpan Never = TimeSpan.MinValue / 2;

    private readonly Lock gate = new();

    public InputSettings Settings => settings;

    public long Packets { get; private set; }

    public long Malformed { get; private set; }

    /// <summary>The universes whose multicast groups it wants to hear. It is another array whenever they have changed.</summary>
    public int[] Groups { get; protected set; } = [];

    protected int Channels { get; private set; }

    public PacketKind Take(ReadOnlySpan<byte> packet, UInt128 sender, TimeSpan now)
    {
        if (!settings.From.Include(sender))
            return PacketKind.Other;
        lock (gate)
        {
            PacketKind kind = Interpret(packet, sender, now);
            Packets++;
            Malformed += kind == PacketKind.Malformed ? 1 : 0;
            return kind;
        }
    }

    /// <summary>Makes room for so many channels, and keeps the levels that it has.</summary>
    public void Widen(int channels)
    {
        lock (gate)
        {
            if (channels <= Channels)
                return;
            Channels = channels;
            Resize();
        }
    }

    public bool HasSignal(TimeSpan now)
    {
        lock (gate)
            return IsHeard(now);
    }

    /// <summary>Channels that nobody sends are 0. False without a signal.</summary>
    public bool TryRead(Span<byte> levels, TimeSpan now)
    {
        lock (gate)
        {
            if (!IsHeard(now))
                return false;
            Read(levels, now);
            return true;
        }
    }

    protected abstract PacketKind Interpret(ReadOnlySpan<byte> bytes, UInt128 sender, TimeSpan now);

    protected abstract void Resize();

    protected abstract bool IsHeard(TimeSpan now);

    protected abstract void Read(Span<byte> levels, TimeSpan now);
}
