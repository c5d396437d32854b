using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using NodaTime;

namespace Cascade.Tests.Harness;

/// <summary>Draws a show's default programme for any time, time of day and variables. It owns the show.</summary>
internal sealed class DrawnShow(Show show) : IDisposable
{
    private readonly Compositor compositor = new(show.Rig.Everything, layer => throw layer.Failure!);
    private readonly Programme programme = show.Default;
    private readonly Frame frame = new(show.Rig.Pixels);
    private readonly LiveVariables variables = new(show.Variables, new TestClock());

    public DrawnShow(params string[] parts)
        : this(Yaml.Load(parts))
    {
    }

    public Show Show => show;

    /// <summary>The time of day at the programme's start.</summary>
    public Instant Start { get; set; } = Instant.FromUtc(2027, 6, 1, 12, 0);

    public LiveVariables Variables => variables;

    public DrawnShow Set(string name, string value)
    {
        variables.Set([new(name, value)]);
        return this;
    }

    /// <summary>From here on its effects work in the background, as in a run.</summary>
    public DrawnShow AsIfLive()
    {
        foreach (IStartsWithPlayback effect in show.Layers.SelectMany(layer => layer.Effects).OfType<IStartsWithPlayback>())
            effect.Start(new TestLog().Context());
        return this;
    }

    public void Adjust(string key, string? value, int layer = 1)
    {
        using var prepared = new PreparedAdjustment(show, new("main", layer, key, value));
        Assert.True(prepared.TryApply());
    }

    /// <summary>Without allocating.</summary>
    public void Draw(double seconds)
    {
        var time = TimeSpan.FromSeconds(seconds);
        programme.Draw(compositor, new(time) { Now = Start + Duration.FromTimeSpan(time), Variables = variables.At(default) }, frame);
    }

    /// <summary>Red, green and blue of each pixel, from 0 to 255.</summary>
    public int[] At(double seconds)
    {
        Draw(seconds);
        return [.. from pixel in Enumerable.Range(0, frame.Pixels)
                   from plane in new[] { frame.R, frame.G, frame.B }
                   select (int)Math.Round(plane[pixel] * 255)];
    }

    public void Dispose()
    {
        compositor.Dispose();
        show.Dispose();
    }
}
