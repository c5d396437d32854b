using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Threading;
using Cascade.Tests.Core.Scheduling;
using NodaTime;

namespace Cascade.Tests.Core.Playback;

/// <summary>A show's zones and renderer without threads or outputs, on a clock that the test moves.</summary>
internal sealed class SteppedShow : IDisposable
{
    private readonly TestClock clock;
    private readonly PlaybackContext context;
    private LiveRenderer renderer;

    public SteppedShow(string wall, string show, string? play = null)
    {
        clock = new TestClock(Plan.Time(wall).ToDateTimeOffset());
        context = Log.Context(clock);
        renderer = RendererFor(show);
        Zones = new ZonePlayers(renderer.Show, new StartOptions(play), context);
        Zones.MoveTo(Zones.Begin());
    }

    public TestLog Log { get; } = new();

    public ZonePlayers Zones { get; }

    public IZoneControl Top => Zones.TopLevel;

    public TimeSpan Now => clock.Now;

    public Instant Wall
    {
        get => Instant.FromDateTimeOffset(clock.GetUtcNow());
        set => clock.SetTimeOfDay(value.ToDateTimeOffset());
    }

    public string Playing => Top.Snapshot().Current.Programme.Name;

    public double ShowTime => Top.Snapshot().Time.TotalSeconds;

    public SteppedShow Wait(double seconds)
    {
        clock.Advance(TimeSpan.FromSeconds(seconds));
        Zones.FollowClock();
        Zones.MoveTo(Now);
        return this;
    }

    public void Edit(string show)
    {
        Dispose();
        renderer = RendererFor(show);
        Zones.Adopt(renderer.Show, Now);
    }

    public Frame Frame()
    {
        Zones.MoveTo(Now);
        return renderer.Draw(Zones, Now);
    }

    /// <summary>A pixel, with all its dimming applied.</summary>
    public (double R, double G, double B) Light(int pixel = 0)
    {
        Frame frame = Frame();
        return (Level(frame.R), Level(frame.G), Level(frame.B));

        double Level(float[] plane) => Math.Round(plane[pixel] * frame.DimmingAt(pixel, out _).Factor, 4);
    }

    public void Dispose()
    {
        renderer.Dispose();
        renderer.Show.Dispose();
    }

    private LiveRenderer RendererFor(string show) => new(Yaml.Load(show), context.Notices);
}
