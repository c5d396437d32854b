using Cascade.Core.Inputs;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Effects.Sequences;

[Effect("live", EffectCategory.Content, "What a desk or another program sends over the network; transparent without a signal.")]
internal sealed class NetworkInputEffect(EffectParameters p) : Effect, IStartsWithPlayback, IDisposable
{
    private static readonly SharedResources<(MultiSyncSettings, ChannelRange), RemoteSequence> RemoteSequences = new();

    private readonly NetworkInput input =
        p.Required("input", NetworkInputs.Reference(p.Extensions.Find<NetworkInputs>()), "One of the show's inputs.");
    private readonly ChannelOrder? order = ChannelPatch.ReadOrder(p);
    private ChannelPatch patch = null!;
    private SharedResources<(MultiSyncSettings, ChannelRange), RemoteSequence>.Lease? remote;

    public override void Bind(Canvas canvas)
    {
        patch = new ChannelPatch(canvas, order);
        input.Need(patch.Channels);
    }

    public void Start(PlaybackContext context)
    {
        if (input.Settings is not MultiSyncSettings settings)
            return;
        var wanted = new ChannelRange(settings.FirstChannel, patch.Channels);
        remote ??= RemoteSequences.Take((settings, wanted), () => new(settings.Folder, wanted, context.Notices));
    }

    public override void Prepare(in FrameContext frame) => patch.HasLevels = remote is null
        ? input.TryRead(patch.Levels)
        : input.BeginRead() is (MultiSyncReceiver receiver, var now) && remote.Value.TryRead(receiver, now, patch.Levels);

    public override void Paint(PixelBlock block) => patch.Paint(block);

    public void Dispose() => remote?.Dispose();
}
