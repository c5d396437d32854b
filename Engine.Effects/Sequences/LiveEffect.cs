using Cascade.Core.Inputs;
using Cascade.Core.Outputs;

namespace Cascade.Effects.Sequences;

[Effect("live", EffectCategory.Content, "What a desk or another program sends over the network; transparent without a signal.")]
internal sealed class LiveEffect(EffectParameters p) : Effect
{
    private readonly NetworkInput input =
        p.Required("input", NetworkInputs.Reference(p.Extensions.Find<NetworkInputs>()), "One of the show's inputs.");
    private readonly ChannelOrder? order = ChannelPatch.ReadOrder(p);
    private ChannelPatch patch = null!;

    public override void Bind(Canvas canvas)
    {
        patch = new ChannelPatch(canvas, order);
        input.Need(patch.Channels);
    }

    public override void Prepare(in FrameContext frame) => patch.HasLevels = input.TryRead(patch.Levels);

    public override void Paint(PixelBlock block) => patch.Paint(block);
}
