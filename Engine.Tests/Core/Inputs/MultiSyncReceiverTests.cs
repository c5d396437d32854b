using Cascade.Core.Inputs;
using static Cascade.Tests.Interop.Packets;

namespace Cascade.Tests.Core.Inputs;

public sealed class MultiSyncReceiverTests : ReceiverHarness
{
    public MultiSyncReceiverTests() => Open("multisync");

    private MultiSyncPosition? Position => ((MultiSyncReceiver)Receiver).PositionAt(Now);

    private double? Seconds => Position?.Time?.TotalSeconds;

    [Fact]
    public void It_opens_starts_and_plays_on_without_further_packets()
    {
        Take(MultiSync(OpenFile, "Jingle é.fseq"));
        Assert.Equal(new MultiSyncPosition("Jingle é.fseq", null, 0), Position);
        Take(MultiSync(Start, "Jingle é.fseq"));
        Wait(100);
        Assert.Equal(100, Seconds);
        Assert.Equal(("Jingle é.fseq", 100), (Status.Senders[0].Sends, Status.Senders[0].Age));
    }

    [Fact]
    public void Only_a_stop_of_the_same_file_or_a_blank_ends_it()
    {
        Take(MultiSync(Sync, "a.fseq", seconds: 5), MultiSync(Stop, "b.fseq"), MultiSync(Stop, "a.fseq", media: true));
        Assert.Equal(5, Seconds);
        Take(MultiSync(Stop, "a.fseq"));
        Assert.Null(Position);
        Take(MultiSync(Sync, "a.fseq", seconds: 5), MultiSyncBlank());
        Assert.Null(Position);
    }

    [Fact]
    public void A_delayed_packet_is_ignored_and_a_lasting_difference_or_a_seek_is_followed()
    {
        double[] Follow(params float[] said) => [.. said.Select(seconds =>
        {
            Wait(0.25);
            Take(MultiSync(Sync, "a.fseq", seconds: seconds));
            return Seconds!.Value;
        })];
        Assert.Equal([10, 10.25, 10.5], Follow(10, 10, 10.5f));
        Assert.Equal([10.75, 11, 11], Follow(10.5f, 10.75f, 11));
        Assert.Equal([40, 3], Follow(40, 3));
    }

    [Fact]
    public void A_frame_stands_in_for_missing_seconds_and_the_offset_is_added()
    {
        Open("multisync, offset: -250ms");
        Take(MultiSync(Sync, "a.fseq", frame: 80));
        Assert.Equal(new MultiSyncPosition("a.fseq", TimeSpan.FromSeconds(-0.25), 80), Position);
    }

    [Fact]
    public void Another_player_is_followed_once_the_first_is_silent()
    {
        Take(MultiSync(Start, "a.fseq"));
        TakeFrom("127.0.0.2", MultiSync(Start, "b.fseq"), MultiSyncBlank());
        Assert.Equal("a.fseq", Position?.FileName);
        Wait(3);
        TakeFrom("127.0.0.2", MultiSync(Start, "b.fseq"));
        Assert.Equal("b.fseq", Position?.FileName);
    }

    [Theory]
    [InlineData("/tmp/a.fseq", 1)]
    [InlineData(@"..\a.fseq", 1)]
    [InlineData("..", 1)]
    [InlineData("", 1)]
    [InlineData("a\n.fseq", 1)]
    [InlineData("a.fseq", float.NaN)]
    [InlineData("a.fseq", 1e30f)]
    public void Paths_and_impossible_times_are_refused(string name, float seconds)
    {
        Take(MultiSync(Sync, name, seconds: seconds));
        Assert.Null(Position);
    }

    [Fact]
    public void No_mutation_harms() => Fuzz.Bytes(
        [MultiSync(Sync, "a", 40, 1), MultiSync(Stop, "a"), MultiSync(Start, new('a', 255)), MultiSyncBlank(), MultiSyncDiscover()],
        packet =>
        {
            Wait(0.1);
            Take(packet);
            Assert.DoesNotContain('/', Position?.FileName ?? "");
            Assert.NotEmpty(Status.Senders);
        }, 3000);
}
