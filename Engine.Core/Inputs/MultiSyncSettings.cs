using System.Net;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>An input that makes this machine a remote of an FPP player. <c>Folder</c> is a full path.</summary>
internal sealed record MultiSyncSettings(IPEndPoint Listen, int FirstChannel, AllowedSenders From, string Folder, TimeSpan Offset)
    : InputSettings(Name, Listen, FirstChannel, From)
{
    private const string Name = "multisync";
    private const int LargestOffsetMilliseconds = 10_000;

    public static SectionVariant<InputSettings> Variant { get; } =
        new("protocol", Name, "FPP MultiSync: plays the sequence that a player names, from a folder here.", Read);

    public override InputReceiver NewReceiver() => new MultiSyncReceiver(this);

    public override QueryResponder NewResponder() => new MultiSyncResponder(MultiSyncRole.Remote);

    private static MultiSyncSettings Read(SectionReader input)
    {
        var settings = new MultiSyncSettings(
            ReadListen(input, MultiSyncPacket.Port),
            ReadFirstChannel(input),
            ReadFrom(input),
            input.Get("folder", ScalarParsers.Verbatim.Then(FilePaths.ResolveFolder), ".", "The folder with the .fseq files."),
            TimeSpan.FromMilliseconds(input.Get("offset",
                ScalarParsers.Number(-LargestOffsetMilliseconds, LargestOffsetMilliseconds, "ms"), "0",
                "Milliseconds by which it plays ahead of the player; behind if negative.")));
        if (input.IsValid && !Directory.Exists(settings.Folder))
            input.Diagnostics.Warn(input.PlaceOf("folder"), $"there is no folder {settings.Folder}; make it, and copy the sequences in");
        return settings;
    }
}
