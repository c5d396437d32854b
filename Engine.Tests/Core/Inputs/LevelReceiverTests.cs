using Cascade.Core.Inputs;
using static Cascade.Tests.Interop.Packets;

namespace Cascade.Tests.Core.Inputs;

public sealed class LevelReceiverTests : ReceiverHarness
{
    [Theory]
    [InlineData(510)]
    [InlineData(512)]
    public void Universes_are_joined_from_the_first_channel_on(int size)
    {
        Open($"sacn, universe: 7, channels-per-universe: {size}, first-channel: {size + 501}", 20);
        Take(Sacn(7, 0, Ramp(512)));
        Assert.Null(Shown);
        Take(Sacn(8, 0, Ramp(512)), Sacn(9, 0, [9, 8]));
        Assert.Equal([.. Ramp(size)[500..], 9, 8, .. new byte[518 - size]], Shown);
    }

    [Theory]
    [InlineData(10, 11, true)]
    [InlineData(255, 0, true)]
    [InlineData(10, 10, false)]
    [InlineData(3, 240, false)]
    [InlineData(30, 11, false)]
    [InlineData(30, 10, true)]
    public void A_late_sacn_packet_is_dropped(int first, int second, bool shows)
    {
        Open("sacn");
        Take(Sacn(1, first, [1]), Sacn(1, second, [2]));
        Assert.Equal([shows ? (byte)2 : (byte)1, 0], Shown);
    }

    [Fact]
    public void The_highest_priority_wins_equals_merge_and_each_source_ends_by_itself()
    {
        Open("sacn");
        Take(Sacn(1, 0, [1, 1], 150, cid: 3), Sacn(1, 0, [9, 2]), Sacn(1, 0, [3, 8], cid: 2));
        Assert.Equal([1, 1], Shown);
        Take(Sacn(1, 1, [77, 77], 150, cid: 3, options: Terminated));
        Assert.Equal([9, 8], Shown);
        Wait(2.4);
        Take(Sacn(1, 1, [9, 2]));
        Wait(0.1);
        Assert.Equal([9, 2], Shown);
        Wait(2.4);
        Assert.Null(Shown);
    }

    [Fact]
    public void Two_senders_with_one_cid_are_two_sources()
    {
        Open("sacn");
        Take(Sacn(1, 5, [1, 0]));
        TakeFrom("127.0.0.2", Sacn(1, 4, [0, 2]));
        Assert.Equal([1, 2], Shown);
    }

    [Fact]
    public void Previews_and_other_start_codes_are_never_shown()
    {
        Open("sacn");
        Take(Sacn(1, 0, [1], options: Preview), Sacn(1, 1, [2], startCode: 0xDD));
        Assert.Null(Shown);
        Assert.Equal(0, Status.Malformed);
    }

    [Fact]
    public void A_crowd_of_sources_cannot_push_out_an_equal_but_a_higher_one_gets_in()
    {
        Open("sacn");
        Take(Sacn(1, 0, [5]));
        Take([.. Enumerable.Range(2, 200).Select(cid => Sacn(1, 0, [1], cid: (byte)cid))]);
        Assert.Equal([5, 0], Shown);
        Take(Sacn(1, 0, [2], 101, cid: 250));
        Assert.Equal([2, 0], Shown);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(ForceSync)]
    public void Sacn_waits_for_its_sync_once_one_has_come_and_runs_on_when_it_stops(byte options)
    {
        Open("sacn");
        Take(Sacn(1, 0, [1], options: options, sync: 900));
        Take(SacnSync(900), Sacn(1, 1, [2], options: options, sync: 900), SacnSync(901));
        Assert.Equal([1, 0], Shown);
        Assert.Equal(["239.255.0.1", "239.255.3.132"], Receiver.Groups.Select(group => $"{group}"));
        Take(SacnSync(900));
        foreach (byte level in (byte[])[3, 4])
        {
            Assert.Equal([2, 0], Shown);
            Wait(1.3);
            Take(Sacn(1, level, [level], options: options, sync: 900));
        }
        Assert.Equal([4, 0], Shown);
    }

    [Fact]
    public void Artnet_waits_for_its_own_senders_sync_for_four_seconds()
    {
        Open("artnet, universe: 0x123, timeout: 1m");
        Take(ArtDmx(0x123, [1]), ArtSync(), ArtDmx(0x123, [2]));
        TakeFrom("127.0.0.2", ArtSync());
        Assert.Equal([1, 0], Shown);
        Take(ArtSync());
        Wait(3.9);
        Take(ArtDmx(0x123, [3]));
        Assert.Equal([2, 0], Shown);
        Wait(0.1);
        Take(ArtDmx(0x123, [4]));
        Assert.Equal([4, 0], Shown);
    }

    [Fact]
    public void Ddp_shows_every_packet_until_a_push_and_then_only_pushes()
    {
        Open("ddp, first-channel: 70001");
        Take(Ddp(0, []));
        Assert.Null(Shown);
        Take(Ddp(69_999, [9, 1, 2, 9], push: false));
        Assert.Equal([1, 2], Shown);
        Take(Ddp(0, []), Ddp(70_001, [3], push: false));
        Assert.Equal([1, 2], Shown);
        Take([0x41, 0, 0x80, 1, 0, 0, 0, 0, 0, 0]);
        Assert.Equal([1, 3], Shown);
        Wait(2.5);
        Assert.Null(Shown);
        Take(Ddp(70_001, [4], push: false));
        Assert.Equal([0, 4], Shown);
    }

    [Fact]
    public void Ddp_for_other_channels_pushes_but_is_no_signal()
    {
        Open("ddp");
        Take(Ddp(0, [1]), Ddp(0, [2], push: false), Ddp(9, [9]));
        Assert.Equal([2, 0], Shown);
        Wait(2);
        Take(Ddp(9, [9]), Ddp(0, []));
        Wait(0.5);
        Assert.Null(Shown);
    }

    [Theory]
    [InlineData("sacn", 2.5)]
    [InlineData("artnet, universe: 1", 10)]
    [InlineData("ddp", 2.5)]
    public void A_picture_ends_after_the_protocols_timeout_unless_it_is_held_until_any_sender_comes(string protocol, double timeout)
    {
        byte[][] Levels(byte[] levels, byte priority) => [Sacn(1, 0, levels, priority), ArtDmx(1, levels), Ddp(0, levels)];
        Open(protocol);
        Take(Levels([7, 7], 200));
        Wait(timeout - 0.001);
        Assert.Equal([7, 7], Shown);
        Wait(0.001);
        Assert.Null(Shown);

        Open($"{protocol}, hold: true");
        Assert.Null(Shown);
        Take(Levels([7, 7], 200));
        Wait(1000);
        Assert.Equal([7, 7], Shown);
        TakeFrom("127.0.0.2", Levels([1], 0));
        Assert.Equal([1, 0], Shown);
    }

    [Fact]
    public void A_held_picture_is_the_winners_and_no_universe_blinks_as_they_end_in_turn()
    {
        Open("sacn, hold: true, channels-per-universe: 1");
        Take(Sacn(1, 0, [7]), Sacn(1, 1, [0], options: Terminated), Sacn(2, 0, [8], 150));
        Wait(0.1);
        Take(Sacn(2, 0, [9], cid: 2));
        Assert.Equal([7, 8], Shown);
        Wait(60);
        Assert.Equal([7, 8], Shown);
    }

    [Fact]
    public void Ddp_skips_a_timecode_and_shows_no_query_or_status()
    {
        Open("ddp");
        Take([0x51, 0, 0, 1, 0, 0, 0, 0, 0, 2, 9, 9, 9, 9, 1, 2], [0x43, .. Ddp(0, [7])[1..]], [0x41, 0, 0, 251, .. Ddp(0, [7])[4..]]);
        Assert.Equal([1, 2], Shown);
    }

    [Theory]
    [InlineData("127.0.0.9", true)]
    [InlineData("127.0.0.8", false)]
    [InlineData("127.1.15.255", true)]
    [InlineData("127.1.16.0", false)]
    [InlineData("::1", true)]
    public void From_restricts_the_senders(string sender, bool heard)
    {
        Open("ddp, from: [127.0.0.009, 127.1.0.0/20, '::1']");
        TakeFrom(sender, Ddp(0, [1]));
        Assert.Equal(heard, Shown is not null);
    }

    [Theory]
    [InlineData("sacn")]
    [InlineData("artnet")]
    [InlineData("ddp")]
    public void Cut_packets_are_counted_no_mutation_harms_and_none_allocates(string protocol)
    {
        Open($"{protocol}, hold: on", 600);
        byte[][] samples = protocol switch
        {
            "sacn" => [Sacn(1, 0, Ramp(9), sync: 1), Sacn(2, 0, Ramp(512)), SacnSync(1)],
            "artnet" => [ArtDmx(0, Ramp(9)), ArtDmx(1, Ramp(512)), ArtSync(), ArtPoll()],
            _ => [Ddp(0, Ramp(9), push: false), Ddp(500, Ramp(200)), DdpQuery(250)],
        };
        Take([.. Enumerable.Range(0, samples[0].Length).Select(length => samples[0][..length])]);
        Assert.Equal((samples[0].Length, samples[0].Length, false), (Status.Packets, Status.Malformed, Status.Signal));

        List<byte[]> flood = [];
        byte[] levels = new byte[600];
        UInt128 sender = 0;
        void Hear(byte[] packet)
        {
            Wait(0.1);
            Receiver.Take(new(packet, new(sender++ % 11, 1), Now));
            ((LevelReceiver)Receiver).TryRead(levels, Now);
        }
        Fuzz.Bytes(samples, packet =>
        {
            flood.Add(packet);
            Hear(packet);
            Assert.NotEmpty(Status.Senders);
        }, 3000);
        Action<byte[]> hear = Hear;
        Assert.Equal(0, Allocation.OfRepeating(() => flood.ForEach(hear)));
    }
}
