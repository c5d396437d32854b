namespace Cascade.Core.Playback.Services;

/// <summary>
/// An effect or a part of a show that has work to begin when the show plays by the clock, and not when it is checked or rendered:
/// listening, or reading ahead. After an edit the new show is started before the old one is disposed.
/// </summary>
internal interface IStartsWithPlayback
{
    /// <summary>Must not throw or block.</summary>
    void Start(PlaybackContext context);

    /// <summary>In place of <see cref="Start"/>, for an effect that may never be drawn: costly work can wait for its first frame.</summary>
    void StartWhenDrawn(PlaybackContext context) => Start(context);
}
