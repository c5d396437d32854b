using System.Net;
using Cascade.Core;
using Cascade.Core.Inputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Network.MultiSync;

/// <summary>The top-level <c>multisync</c>. <c>Listen</c> is where it answers those who look for players; null for nowhere.</summary>
internal sealed record MultiSyncPlayerSettings(HostAndPort[] Remotes, IPEndPoint? Listen)
{
    private const string Multicast = "multicast";

    private static readonly ValueParser<HostAndPort[]> RemotesParser =
        NestedParsers.List(HostAndPort.Parser(MultiSyncPacket.Port), Limits.Outputs).Then<HostAndPort[]>(hosts => hosts.Count > 0
            ? [.. hosts.Select(host => host.Host == Multicast ? host with { Host = $"{MultiSyncPacket.Group}" } : host).Distinct()]
            : throw new BadInputException($"there is no remote to send to; list the remotes' addresses, or write {Multicast}"));

    public static MultiSyncPlayer? ReadPlayer(SectionReader show)
    {
        var parser = NestedParsers.Section(section => Read(section, HasRemoteInput(show)));
        return show.Optional("multisync", parser, "Makes FPP remotes play the show's sequences in step.") is { } settings
            ? new(settings.Value)
            : null;
    }

    private static MultiSyncPlayerSettings? Read(SectionReader section, bool hasRemoteInput)
    {
        HostAndPort[]? remotes = section.Required("send", RemotesParser,
            $"The remotes' addresses or names, or {Multicast}; then :PORT unless that is {MultiSyncPacket.Port}.")?.Value;
        IPEndPoint listen = InputSettings.ReadListen(section, MultiSyncPacket.Port);
        if (remotes is null)
            return null;
        // A second socket on the port would take unicast away from an input, or from a remote on this machine.
        bool staysHere = remotes.All(remote => remote.Address is { } address && IPAddress.IsLoopback(address));
        return new(remotes, section.Has("listen") || !(hasRemoteInput || staysHere) ? listen : null);
    }

    private static bool HasRemoteInput(SectionReader show) => show.Mapping.EntriesUnder("inputs").Any(input =>
        (input.Value as YamlMapping)?.Find("protocol")?.Value is YamlScalar protocol && Spelling.Same(protocol.Text, "multisync"));
}
