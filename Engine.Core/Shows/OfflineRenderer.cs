using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>
/// Renders any moment of a programme without a clock or a device. A layer that throws is a <see cref="BadInputException"/> here.
/// </summary>
internal sealed class OfflineRenderer(Show show, Programme programme, int? threads = null) : IDisposable
{
    private readonly Compositor compositor =
        new(show.Rig.Everything, layer => throw new BadInputException(layer.Failure!.Message, layer.Place), threads);
    private readonly Frame frame = new(show.Rig.Pixels) { Brightness = show.Brightness };
    private readonly RigConverter converter = new(show.Rig);

    /// <summary>Display values, valid until the next call.</summary>
    public Frame FrameAt(TimeSpan time)
    {
        programme.Draw(compositor, new(time), frame);
        return frame;
    }

    /// <summary>Every output's channel values, undithered and without padding; valid until the next call.</summary>
    public ReadOnlySpan<byte> ValuesAt(TimeSpan time) => converter.Convert(FrameAt(time));

    public void Dispose() => compositor.Dispose();
}
