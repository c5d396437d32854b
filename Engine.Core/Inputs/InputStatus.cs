using System.ComponentModel;

namespace Cascade.Core.Inputs;

/// <summary>What an input has received since it began to listen, as the status tells it.</summary>
internal sealed record InputStatus(
    bool Signal,
    [property: Description("The malformed ones included.")] long Packets,
    long Malformed,
    string Protocol,
    [property: Description("The signal has ended, and its last picture stays.")] bool Held,
    [property: Description("Why nothing from it shows, and what to do; null while it shows.")] string? Reason,
    [property: Description("Counts of the packets that were dropped, by cause.")] IReadOnlyDictionary<string, long> Dropped,
    [property: Description("The latest first.")] IReadOnlyList<SenderStatus> Senders);

internal sealed record SenderStatus(
    string Address,
    [property: Description("What an sACN source calls itself.")] string? Name,
    [property: Description("The universes, channels or file of its latest packets.")] string? Sends,
    [property: Description("Seconds since its last packet.")] double Age,
    long Packets,
    [property: Description("Why its latest packets were not taken; null if they were.")] string? Reason);
