namespace Cascade.Core.Protocols;

/// <summary>What a datagram turned out to be.</summary>
internal enum PacketKind
{
    Malformed,

    /// <summary>Valid, but of no use here.</summary>
    Other,

    Levels,

    /// <summary>Says when to show something.</summary>
    Sync,

    /// <summary>Asks who is there.</summary>
    Query,
}
