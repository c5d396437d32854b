namespace Cascade.Core.Playback;

/// <summary>
/// An effect or a part of a show that has work to begin when the show plays by the clock, and not when it is checked or rendered:
/// listening, or reading ahead. After an edit the new show is started before the old one is disposed.
/// </summary>
internal interface IStartsWithPlayback
{
    /// <summary>Must not throw or block.</summary>
    void Start(PlaybackContext context);
}
