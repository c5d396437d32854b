using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Tests.Core.Scheduling;
using NodaTime;

namespace Cascade.Tests.Core.Playback;

/// <summary>A director and a stage, on clocks that the test moves.</summary>
internal sealed class Rehearsal : IDisposable
{
    private LiveRenderer renderer;

    public Rehearsal(string wall, string show, string? play = null)
    {
        Wall = Plan.Time(wall);
        renderer = StageFor(show);
        Selector = new ProgrammeSelector(renderer.Show, play, new(Now, Wall));
        Selector.Begin(Now);
    }

    public ProgrammeSelector Selector { get; }

    public TimeSpan Now { get; private set; } = TimeSpan.FromSeconds(1234.567);

    public Instant Wall { get; set; }

    public string Playing => Selector.At(Now).Current.Programme.Name;

    public double ShowTime => (Now - Selector.At(Now).Current.Origin).TotalSeconds;

    public Rehearsal Wait(double seconds)
    {
        var time = TimeSpan.FromSeconds(seconds);
        (Now, Wall) = (Now + time, Wall + Duration.FromTimeSpan(time));
        Selector.Follow(new(Now, Wall));
        Selector.At(Now);
        return this;
    }

    public void Edit(string show)
    {
        Dispose();
        renderer = StageFor(show);
        Selector.Adopt(renderer.Show, Now);
    }

    public Frame Frame() => renderer.Draw(Selector.At(Now), Now);

    /// <summary>The first pixel, with the frame's brightness applied.</summary>
    public (double R, double G, double B) Light()
    {
        Frame frame = Frame();
        return (Level(frame.R), Level(frame.G), Level(frame.B));

        double Level(float[] plane) => Math.Round(plane[0] * frame.Brightness, 4);
    }

    public void Dispose()
    {
        renderer.Dispose();
        renderer.Show.Dispose();
    }

    private static LiveRenderer StageFor(string show) => new(Yaml.Load(show), new TestLog().Context().Notices);
}
