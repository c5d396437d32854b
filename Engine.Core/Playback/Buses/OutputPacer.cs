using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>When an output is to be sent: for each new frame, no faster than it may be, and again when it needs a repeat.</summary>
internal sealed class OutputPacer(OutputLink link)
{
    private const double FastestDither = 400;

    private static readonly TimeSpan DitherInterval = TimeSpan.FromSeconds(1 / FastestDither);

    // About a frame of a slow chain, after which a supply's other outputs have usually made room.
    private static readonly TimeSpan SupplyInterval = TimeSpan.FromMilliseconds(10);

    private readonly TimeSpan shortestInterval = TimeSpan.FromSeconds(1 / link.MaxRate);
    private TimeSpan earliest, nextRepeat;
    private bool hasNewFrame;

    /// <summary>When it is next to be sent, if no frame comes before then.</summary>
    public TimeSpan Due => hasNewFrame || nextRepeat < earliest ? earliest : nextRepeat;

    /// <summary>
    /// The refreshes a second that an output can count on while it has something to dither. It follows from the show alone, so that the
    /// depth of dither does not change with the host's load.
    /// </summary>
    public static double RefreshRateOf(OutputLink link, double busRate, double fps) =>
        Math.Min(Math.Min(busRate, link.MaxRate), link.RepeatsForDither ? FastestDither : fps);

    public void NoteNewFrame() => hasNewFrame = true;

    /// <param name="began">When its bus's round began.</param>
    /// <param name="ended">When the frame had left.</param>
    /// <param name="isDithering">Whether a repeat would have other values.</param>
    /// <param name="isWaitingForSupply">Whether it got less than its share of its supply.</param>
    public void NoteSent(TimeSpan began, TimeSpan ended, bool isDithering, bool isWaitingForSupply)
    {
        // Counted from the last deadline where that was just now, so that lateness does not add up.
        TimeSpan onTime = began >= nextRepeat && began - nextRepeat < DitherInterval ? nextRepeat : began;
        if (isDithering && link.RepeatsForDither)
            nextRepeat = onTime + DitherInterval;
        else
            nextRepeat = ended + (isWaitingForSupply && SupplyInterval < link.RepeatAfter ? SupplyInterval : link.RepeatAfter);
        earliest = began + shortestInterval;
        hasNewFrame = false;
    }
}
