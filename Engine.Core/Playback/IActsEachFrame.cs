namespace Cascade.Core.Playback;

/// <summary>A part of a show that steers or follows playback. The render thread calls it: no blocking, no allocation.</summary>
internal interface IActsEachFrame
{
    /// <summary>Called before each frame is drawn, with its monotonic time.</summary>
    void BeforeFrame(IShowControl control, TimeSpan now);

    /// <summary>Called between two frames, once an edited show has become <see cref="IShowControl.Show"/>.</summary>
    void HandOver(IShowControl control);
}
