using Cascade.Core.Inputs;
using static Cascade.Tests.Interop.Packets;

namespace Cascade.Tests.Core.Inputs;

public sealed class InputStatusTests : ReceiverHarness
{
    public static TheoryData<string, byte[], string, string> DroppedPackets => new()
    {
        { "ddp", Ddp(3000, [1, 2, 3]), "other-channels", "3001 to 3003, and this input reads channels 1 to 2; write first-channel: 3001" },
        { "ddp", Ddp(0, [1], destination: 2), "other-destination", "another destination id than 1" },
        { "ddp, destination: 2", Ddp(0, [1]), "other-destination", "another destination id than 2" },
        { "ddp, from: 127.0.0.2", Ddp(0, [1]), "not-allowed", "not listed in 'from'" },
        { "ddp", Sacn(1, 0, [1]), "malformed", "not valid ddp" },
        { "artnet", ArtDmx(1, [1]), "other-channels", "it sends universe 1, and this input reads universe 0" },
        { "artnet, first-channel: 3", ArtDmx(0, [1, 2]), "other-channels", "ends before channel 3" },
        { "sacn", Sacn(1, 0, [1], options: Preview), "preview", "preview data" },
        { "sacn", Sacn(1, 0, [1], startCode: 0xDD), "other-start-code", "other start codes" },
        { "multisync", MultiSync(Sync, "../a.fseq"), "bad-file-name", "only bare file names" },
    };

    [Theory]
    [MemberData(nameof(DroppedPackets))]
    public void A_dropped_packet_is_no_signal_and_says_why(string input, byte[] packet, string cause, string reason)
    {
        Open(input);
        Take(packet);
        Assert.False(Status.Signal);
        Assert.Equal(new Dictionary<string, long> { [cause] = 1 }, Status.Dropped);
        Assert.StartsWith("127.0.0.1: ", Status.Reason);
        Assert.Contains(reason, Status.Reason);
    }

    [Fact]
    public void It_tells_what_arrives_from_whom_and_how_long_ago()
    {
        Open("sacn", channels: 600);
        TakeFrom("::1", Sacn(1, 0, [1], priority: 150, name: "Main desk"), Sacn(2, 0, [1], priority: 150, name: "Main desk"));
        Wait(1);
        TakeFrom("127.0.0.2", Sacn(2, 0, [1]));
        Wait(0.5);
        Assert.Equal(
        [
            new SenderStatus("127.0.0.2", null, "universe 2", 0.5, 1, "another sender has a higher priority"),
            new SenderStatus("::1", "Main desk", "universes 1 to 2", 1.5, 2, null),
        ], Status.Senders);
        Assert.Null(Status.Reason);
    }

    [Fact]
    public void A_sender_that_does_not_count_its_packets_is_named()
    {
        Open("sacn");
        Take(Sacn(1, 0, [1]), Sacn(1, 0, [2]), Sacn(1, 0, [3]));
        Assert.Equal(2, Status.Dropped["out-of-sequence"]);
        Assert.Contains("sequence numbers", Assert.Single(Status.Senders).Reason);
    }

    [Fact]
    public void A_sender_that_has_ended_or_fallen_silent_is_the_reason()
    {
        Open("sacn, hold: on");
        Take(Sacn(1, 0, [1]), Sacn(1, 1, [1], options: Terminated));
        Assert.Equal((false, true, "127.0.0.1: it has ended its stream"), (Status.Signal, Status.Held, Status.Reason));
        Take(Sacn(1, 2, [1]));
        Wait(60);
        Assert.Equal("127.0.0.1: it has stopped sending", Status.Reason);
    }

    [Fact]
    public void A_crowd_of_senders_leaves_the_latest()
    {
        Open("ddp");
        for (int host = 1; host <= 100; host++)
        {
            Wait(0.01);
            TakeFrom($"127.0.0.{host}", Ddp(0, [1]));
        }
        Assert.Equal(Enumerable.Range(93, 8).Reverse().Select(host => $"127.0.0.{host}"), Status.Senders.Select(sender => sender.Address));
    }
}
