using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Effects;

/// <summary>
/// Colour as a pure function of position and a frame's context. A constructor only declares and keeps its
/// <see cref="EffectParameters"/>: it is also run without a show, to list them.
/// Nothing may carry over from frame to frame, and a frame may not allocate.
/// </summary>
internal abstract class Effect
{
    private readonly bool hasOwnPrepare;

    protected Effect() => hasOwnPrepare = new Preparation(Prepare).Method.DeclaringType != typeof(Effect);

    private delegate void Preparation(in FrameContext frame);

    /// <summary>How long its content lasts, for a cue that gives no length of its own.</summary>
    public virtual TimeSpan? Duration => null;

    /// <summary>Called once, and only if every parameter was valid. May throw <see cref="Reading.BadInputException"/>.</summary>
    public virtual void Bind(Canvas canvas)
    {
    }

    /// <summary>Called once a frame, after the parameters have taken their values, with the time since the layer's start.</summary>
    public virtual void Prepare(in FrameContext frame)
    {
    }

    /// <summary>
    /// Called on the render thread, between frames, when it takes the place of an effect of its type after an edit or an adjustment.
    /// An effect whose picture is made on another thread takes the old one's, to show until its own is ready.
    /// </summary>
    public virtual void ContinueFrom(Effect previous)
    {
    }

    /// <summary>
    /// Called once after each <see cref="Prepare"/>: whether it may now paint otherwise, apart from changes to its parameters' values. A
    /// scene in which nothing has changed is not drawn again. Without its own <see cref="Prepare"/>, only rates move an effect.
    /// </summary>
    public virtual bool HasMoved(bool haveRatesMoved) => haveRatesMoved || hasOwnPrepare;

    /// <summary>Colours every pixel of a block. Several threads may be in here at once, so it changes no field.</summary>
    public abstract void Paint(PixelBlock block);
}
