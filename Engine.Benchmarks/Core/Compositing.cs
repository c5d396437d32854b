using BenchmarkDotNet.Attributes;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Shows;

namespace Cascade.Benchmarks.Core;

/// <summary>What surrounds an effect: one layer of a solid colour, laid in several ways, on one thread.</summary>
public class Compositing : Wall
{
    private Compositor compositor = null!;
    private Scene scene = null!;
    private Frame frame = null!;
    private Transition? transition;

    [Params("blend: normal", "blend: soft-light", "rotate: 30", "repeat: 3", "mask: {effect: solid}", "transition")]
    public string Way { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        transition = Way == "transition" ? new Transition(TransitionStyle.Wipe) : null;
        Show show = Load(Pixels, $"{{effect: solid, {(transition is null ? Way : "")}}}");
        compositor = new Compositor(show.Rig.Everything, _ => { }, threads: 1);
        scene = (Scene)show.Default;
        frame = new Frame(Pixels);
    }

    [Benchmark]
    public void Draw() => compositor.Draw(scene, default, frame, transition, 0.5f);
}
