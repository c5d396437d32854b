using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;

namespace Cascade.Core.Shows;

/// <summary>What an <see cref="OfflineRenderer"/> renders.</summary>
internal interface IFrameSource : IDisposable
{
    /// <summary>What is heard with the last frame, and the time at which it began; null if nothing has music.</summary>
    (Programme Programme, TimeSpan Origin)? Heard { get; }

    /// <summary>Display values with their dimming, valid until the next call.</summary>
    /// <exception cref="BadInputException">A layer failed.</exception>
    Frame Draw(in FrameContext context);

    static void ThrowFailureOf(Layer layer) => throw new BadInputException(layer.Failure!.Message, layer.Place);
}

/// <summary>One programme across the whole rig, whatever zones the show has.</summary>
internal sealed class ProgrammeFrames(Show show, Programme programme, int? threads) : IFrameSource
{
    private readonly Compositor compositor = new(show.Rig.Everything, IFrameSource.ThrowFailureOf, threads);
    private readonly Frame frame = new(show.Rig.Pixels) { Brightness = show.Brightness };

    public (Programme Programme, TimeSpan Origin)? Heard => programme.HasMusicAfter(TimeSpan.Zero) ? (programme, TimeSpan.Zero) : null;

    public Frame Draw(in FrameContext context)
    {
        compositor.Drawn ??= new(frame, compositor.WholeRig);
        programme.Draw(compositor, context, frame);
        return frame;
    }

    public void Dispose() => compositor.Dispose();
}
