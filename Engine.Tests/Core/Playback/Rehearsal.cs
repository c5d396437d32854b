using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Tests.Core.Scheduling;
using NodaTime;

namespace Cascade.Tests.Core.Playback;

/// <summary>A director and a stage, on clocks that the test moves.</summary>
internal sealed class Rehearsal : IDisposable
{
    private Stage stage;

    public Rehearsal(string wall, string show, string? play = null)
    {
        Wall = Plan.Time(wall);
        stage = StageFor(show);
        Director = new Director(stage.Show, play, new(Now, Wall));
        Director.Begin(Now);
    }

    public Director Director { get; }

    public TimeSpan Now { get; private set; } = TimeSpan.FromSeconds(1234.567);

    public Instant Wall { get; set; }

    public string Playing => Director.At(Now).Current.Programme.Name;

    public double ShowTime => (Now - Director.At(Now).Current.Origin).TotalSeconds;

    public Rehearsal Wait(double seconds)
    {
        var time = TimeSpan.FromSeconds(seconds);
        (Now, Wall) = (Now + time, Wall + Duration.FromTimeSpan(time));
        Director.Follow(new(Now, Wall));
        Director.At(Now);
        return this;
    }

    public void Edit(string show)
    {
        Dispose();
        stage = StageFor(show);
        Director.Adopt(stage.Show, Now);
    }

    public Frame Frame() => stage.Draw(Director.At(Now), Now);

    /// <summary>The first pixel, with the frame's brightness applied.</summary>
    public (double R, double G, double B) Light()
    {
        Frame frame = Frame();
        return (Level(frame.R), Level(frame.G), Level(frame.B));

        double Level(float[] plane) => Math.Round(plane[0] * frame.Brightness, 4);
    }

    public void Dispose()
    {
        stage.Dispose();
        stage.Show.Dispose();
    }

    private static Stage StageFor(string show) => new(Yaml.Load(show), new Notices(_ => { }));
}
