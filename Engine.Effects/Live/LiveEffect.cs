using Cascade.Core.Outputs;
using Cascade.Effects.Sequences;

namespace Cascade.Effects.Live;

[Effect("live", Family.Content, "What a desk or another program sends over the network; transparent without a signal.")]
internal sealed class LiveEffect(Parameters p) : Effect
{
    private readonly Input input = p.Required("input", Inputs.Reference(p.Parts.Find<Inputs>()), "One of the show's inputs.");
    private readonly ChannelOrder? order = Patch.ReadOrder(p);
    private Patch patch = null!;

    public override void Bind(Canvas canvas)
    {
        patch = new Patch(canvas, order);
        input.Need(patch.Channels);
    }

    public override void Prepare(TimeSpan time) => patch.HasLevels = input.TryRead(patch.Levels);

    public override void Paint(Block block) => patch.Paint(block);
}
