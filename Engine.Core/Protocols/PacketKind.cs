namespace Cascade.Core.Protocols;

/// <summary>What a datagram turned out to be. <c>Other</c> is sound, but carries nothing to show.</summary>
internal enum PacketKind { Malformed, Other, Levels, Sync, Poll }
