using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>What an input did with a packet. From <see cref="Malformed"/> on, it was dropped; the status counts those by name.</summary>
internal enum PacketOutcome
{
    /// <summary>It is a signal.</summary>
    Accepted,

    /// <summary>Valid, and no signal by itself, like a sync packet.</summary>
    NoLevels,

    /// <summary>It is to be answered.</summary>
    Query,

    /// <summary>Its sender has ended the stream.</summary>
    Ended,

    Malformed,
    NotAllowed,
    Own,
    OtherChannels,
    OtherDestination,
    OutOfSequence,
    Preview,
    OtherStartCode,
    LowerPriority,
    TooManySenders,
    OtherPlayer,
    BadFileName,
}

/// <summary>A packet's outcome, and what it says of its sender.</summary>
internal readonly ref struct InterpretedPacket(PacketOutcome outcome)
{
    public PacketOutcome Outcome { get; } = outcome;

    /// <summary>Tells two senders on one machine apart: sACN's CID.</summary>
    public UInt128 SenderId { get; init; }

    /// <summary>In UTF-8: an sACN source's name, or the file that a MultiSync player names.</summary>
    public ReadOnlySpan<byte> Name { get; init; }

    /// <summary>The universes that it carries, or in DDP the channels, from 1.</summary>
    public (long First, long Last)? Content { get; init; }
}

internal static class PacketKindExtensions
{
    /// <summary>For a packet that carries no levels.</summary>
    public static PacketOutcome ToOutcome(this PacketKind kind) => kind switch
    {
        PacketKind.Malformed => PacketOutcome.Malformed,
        PacketKind.Query => PacketOutcome.Query,
        _ => PacketOutcome.NoLevels,
    };
}
