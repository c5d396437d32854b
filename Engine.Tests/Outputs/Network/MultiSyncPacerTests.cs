using Cascade.Outputs.Network.MultiSync;
using static Cascade.Tests.Interop.Packets;

namespace Cascade.Tests.Outputs.Network;

public sealed class MultiSyncPacerTests
{
    private readonly MultiSyncPacer schedule = new();

    [Fact]
    public void It_opens_starts_and_syncs_at_the_frames_that_fpp_does()
    {
        byte[][] sent = [.. Enumerable.Range(0, 61).SelectMany(frame => At("a", frame))];
        int[] frames = [0, 4, 8, 12, 16, 20, 24, 28, 32, 40, 50, 60];
        Assert.Equal(
            [MultiSync(OpenFile, "a"), MultiSync(Start, "a"), .. frames.Select(frame => MultiSync(Sync, "a", frame, frame / 8f))],
            sent);
    }

    [Fact]
    public void In_mid_file_there_is_no_start_and_going_back_starts_again()
    {
        Assert.Equal([MultiSync(OpenFile, "a"), MultiSync(Sync, "a", 80, 10)], At("a", 80));
        Assert.Empty(At("a", 79));
        Assert.Equal([MultiSync(Stop, "a"), MultiSync(OpenFile, "a"), MultiSync(Start, "a"), MultiSync(Sync, "a")], At("a", 0));
    }

    [Fact]
    public void A_sequence_is_stopped_when_it_ends_and_only_darkness_is_a_blank()
    {
        Assert.Empty(Update(null, isDark: true));
        At("a", 0);
        Assert.Equal([MultiSync(Stop, "a"), MultiSync(OpenFile, "b")], At("b", 0)[..2]);
        Assert.Equal([MultiSync(Stop, "b")], Update(null, isDark: false));
        Assert.Equal([MultiSyncBlank()], Update(null, isDark: true));
        Assert.Empty(Update(null, isDark: true));
    }

    private byte[][] At(string file, int frame) =>
        Update(new(file, TimeSpan.FromMilliseconds(125), TimeSpan.FromMilliseconds(125 * frame)), isDark: false);

    private byte[][] Update(PlayingSequence? position, bool isDark)
    {
        List<byte[]> sent = [];
        schedule.Update(position, isDark, packet => sent.Add(packet.ToArray()));
        return [.. sent];
    }
}
