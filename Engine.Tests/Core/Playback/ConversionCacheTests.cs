using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Shows;
using static Cascade.Tests.Core.Playback.RecordingDrivers;

namespace Cascade.Tests.Core.Playback;

public sealed class ConversionCacheTests
{
    private readonly Output output;
    private readonly BusQueue queue;
    private readonly ConversionCache cache;
    private OutputFrame[]? taken;

    public ConversionCacheTests()
    {
        using Show show = Yaml.Load(Yaml.Strip(2, ", order: r"));
        output = show.Rig.Outputs[0];
        queue = new([output]);
        cache = new(output, refreshRate: 400);
    }

    [Theory]
    [InlineData(7, 1), InlineData(7.25, 8)]
    public void A_frame_that_stays_the_same_is_converted_once_for_each_phase_of_its_dither(float level, int conversions)
    {
        for (int frame = 0; frame < 50; frame++)
            Refresh(FrameOf(level, 0));
        Assert.Equal(conversions, cache.Conversions);
    }

    [Fact]
    public void It_gives_what_converting_every_refresh_would_whatever_changes()
    {
        var random = new Random(1);
        var converter = OutputConverter.For(output, refreshRate: 400);
        converter.Refresh = 1;
        Frame frame = FrameOf(0, 0);
        byte[] expected = new byte[2];
        for (int refresh = 0; refresh < 2000; refresh++)
        {
            switch (random.Next(40))
            {
                case 0:
                    frame.R[random.Next(2)] = random.Next(100) / 4f / 255;
                    break;
                case 1:
                    frame.LiveBrightness = random.Next(1, 3) / 2f;
                    break;
                case 2:
                    frame.ClearDimming();
                    frame.Dim(random.Next(2), 1, new(0.5f, 1, IsDark: random.Next(2) == 0));
                    break;
            }
            converter.Convert(frame, 0, expected);
            Assert.Equal(expected, Refresh(frame).ToArray());
        }
    }

    [Fact]
    public void Passing_on_and_converting_frames_allocates_nothing()
    {
        Frame frame = FrameOf(0, 0);
        frame.Dim(1, 1, new(0.5f, 0.5f, false));
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int level = 0; level < 8; level++)
            {
                frame.R[0] = level / 100f;
                Refresh(frame);
            }
        }));
    }

    private ReadOnlySpan<byte> Refresh(Frame frame)
    {
        queue.Prepare(frame);
        queue.Publish();
        queue.TryTake(ref taken);
        cache.NextRefresh(taken![0], CurrentLimit.None);
        return cache.Channels;
    }
}
