using System.Net;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>
/// An input as it was written, with <c>FirstChannel</c> from 0. Across an edit of the show, equal settings keep their receiver and picture.
/// </summary>
internal abstract record InputSettings(string Protocol, IPEndPoint Listen, int FirstChannel, AllowedSenders From)
{
    public abstract InputReceiver NewReceiver();

    /// <summary>Null for a protocol without queries.</summary>
    public abstract QueryResponder? NewResponder();

    public static IPEndPoint ReadListen(SectionReader input, int usualPort) =>
        input.Get("listen", HostAndPort.Parser(usualPort).Then(LocalEnd), "0.0.0.0",
            $"An address of this machine, or 0.0.0.0 for all of them; then :PORT unless that is {usualPort}.");

    protected static int ReadFirstChannel(SectionReader input) =>
        input.Get("first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1", "The channel for the first pixel, from 1.") - 1;

    protected static AllowedSenders ReadFrom(SectionReader input) =>
        input.Optional("from", AllowedSenders.Parser, "The only addresses or networks that are heard. Default: all.")?.Value
        ?? AllowedSenders.All;

    private static IPEndPoint LocalEnd(HostAndPort written) => written.Address switch
    {
        null => throw new BadInputException($"{Spelling.Quote(written.Host)} is a name; write an address of this machine, or 0.0.0.0"),
        var group when group.IsIPv6Multicast || group.GetAddressBytes() is [>= 224, _, _, _] =>
            throw new BadInputException($"{group} is no address of this machine; write 0.0.0.0, which hears multicast and broadcast too"),
        var address => new(address, written.Port),
    };
}
