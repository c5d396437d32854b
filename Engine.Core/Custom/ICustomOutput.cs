namespace Cascade.Core.Custom;

/// <summary>
/// The open driver of an output of your own, for <see cref="Library.OfOutput"/>. Outputs with the same <c>device</c> share a thread,
/// and any other has its own, so a slow one holds no other back. After an exception it is disposed, and opened anew about
/// once a second.
/// </summary>
public interface ICustomOutput : IDisposable
{
    /// <summary>
    /// Sends one frame, and returns when it has left. Brightness, gamma, order and dither have been applied. Frames that come meanwhile
    /// are skipped; an unchanged one is sent again at least every second, and the last one is all zeros.
    /// </summary>
    void Send(ReadOnlySpan<byte> channels);

    /// <summary>Called once every output of the same <c>device</c> has been sent its frame, so that they can change together.</summary>
    void Latch()
    {
    }

    /// <summary>Called about once a second, to set up a chip that may have lost power.</summary>
    void Refresh()
    {
    }
}
