using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback;

/// <summary>
/// One output while a show runs: it converts and sends frames, repeats them, and reopens a failed driver. Its bus's thread drives it.
/// </summary>
internal sealed class OutputRunner(Output output, int start, double fps, IDriverFactory devices, PlaybackContext context)
{
    private const double FastestDither = 400;
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly ColourConverter stage = new(output);
    private readonly byte[] values = new byte[output.Map.Values], channels = new byte[output.Map.Channels];
    private readonly double? darkMilliamps =
        output.Link.Power is { } power ? power.AtRest - (255 * power.PerStep * power.SelfLit.Length * output.Colour.Order.Channels) : null;

    private RateLimitedLog states = new(output.Name, context.Log);
    private IOutputDriver? driver;
    private TimeSpan nextUpkeep, nextRepeat, busy, quickest = TimeSpan.MaxValue;
    private TimeSpan countingSince = context.Clock.Now;
    private int sent;
    private bool awaitsLatch, isLit;

    public Output Output => output;

    /// <summary>Why nothing reaches the output, with the remedy; null while it works.</summary>
    public string? Problem { get; private set; }

    /// <summary>Whether a frame has ever left for it, even if nobody was there to take it.</summary>
    public bool HasStarted { get; private set; }

    /// <summary>Frames sent in the last second.</summary>
    public double RefreshRate { get; private set; }

    /// <summary>The share of the last second for which this output kept its bus busy.</summary>
    public double Load { get; private set; }

    public double? Milliamps { get; private set; }

    /// <summary>When it next needs its thread, even if no frame comes.</summary>
    public TimeSpan Due => driver is null || nextUpkeep < nextRepeat ? nextUpkeep : nextRepeat;

    /// <summary>Takes over, as they are, the lights of an output from before an edit. False if they are not its own to keep.</summary>
    public bool TryAdopt(OutputRunner before)
    {
        if (output.Link == before.Output.Link)
            (driver, before.driver, Problem, nextUpkeep) = (before.driver, null, before.Problem, before.nextUpkeep);
        else if (output.Link is not IReplaceableLink link || !link.Adjusts(before.Output.Link) || !OpenInPlaceOf(before))
            return false;
        (HasStarted, isLit, RefreshRate, Load) = (before.HasStarted, before.isLit, before.RefreshRate, before.Load);
        if (output.Name == before.Output.Name)
            states = before.states;
        return true;
    }

    /// <summary>Converts a frame for nothing, so that a TM1934 does not wait longer than it may for that code to be compiled.</summary>
    public void WarmUp() => stage.Convert(new Frame(output.Pixels), 0, values);

    /// <summary>Does whatever is due. Without a frame the output is kept dark.</summary>
    public void Serve(Frame? frame, bool isNew)
    {
        TimeSpan now = context.Clock.Now;
        try
        {
            if (now >= nextUpkeep)
                Upkeep(now);
            if (driver is not null && (isNew || now >= nextRepeat))
                Send(driver, frame);
        }
        catch (Exception error)
        {
            Fail(error);
        }
        busy += context.Clock.Now - now;
    }

    public void Latch()
    {
        if (!awaitsLatch)
            return;
        awaitsLatch = false;
        try
        {
            driver?.Latch();
            HasStarted |= driver?.IsConnected == true;
            Problem = driver?.Problem;
        }
        catch (Exception error)
        {
            Fail(error);
        }
        states.Report(Problem, context.Clock.Now);
    }

    /// <summary>Leaves the lights dark, as far as they can still be reached.</summary>
    public void Close()
    {
        if (driver is not null)
            Darken();
        // Chips hold their last picture through a failure, which may have been a single lost transfer.
        if (isLit)
            Darken();
    }

    private void Darken()
    {
        try
        {
            driver ??= devices.Open(output);
            driver.SendDark();
            driver.Latch();
            isLit = false;
            Drop();
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private bool OpenInPlaceOf(OutputRunner before)
    {
        try
        {
            before.Vacate(channels.Length);
            driver = devices.Open(output);
            return true;
        }
        catch (Exception)
        {
            // The first round tries again, and reports it.
            return false;
        }
    }

    // The first channels stay lit for the next driver. It will never reach the others.
    private void Vacate(int kept)
    {
        if (isLit && kept < channels.Length)
        {
            driver?.Send([.. output.Map.Arrange(values, channels)[..kept], .. new byte[channels.Length - kept]]);
            driver?.Latch();
        }
        driver?.HandOver();
        Drop();
    }

    private void Send(IOutputDriver to, Frame? frame)
    {
        TimeSpan began = context.Clock.Now;
        bool dithers = false;
        if (frame is { IsDark: false })
        {
            // The wait for the first frame, or for a failed output's return, says nothing of what the bus can do.
            if (stage.RefreshRate == 0)
            {
                stage.RefreshRate = RateToDitherAt(output.Link.WireTime, fps);
                CountFrom(began);
            }
            stage.Convert(frame, start, values);
            isLit = true;
            to.Send(output.Map.Arrange(values, channels));
            (Milliamps, dithers) = (stage.Milliamps, stage.IsDithering && output.Link.RepeatsForDither);
        }
        else
        {
            to.SendDark();
            (Milliamps, isLit) = (darkMilliamps, false);
        }

        TimeSpan ended = context.Clock.Now, period = Second / FastestDither;
        // Counted from the last deadline where that was just now, so that lateness does not add up.
        TimeSpan beat = began >= nextRepeat && began - nextRepeat < period ? nextRepeat : began;
        nextRepeat = dithers ? beat + period : ended + output.Link.RepeatAfter;
        quickest = ended - began < quickest ? ended - began : quickest;
        sent++;
        awaitsLatch = true;
    }

    private void Upkeep(TimeSpan now)
    {
        nextUpkeep = now + Second;
        if (now - countingSince >= Second / 2)
        {
            (RefreshRate, Load) = (sent / (now - countingSince).TotalSeconds, Math.Min(busy / (now - countingSince), 1));
            // A bus that is flat out sends fewer frames than it is offered. The rate creeps back, so that the dither does not hunt.
            double offered = RefreshRate < 0.9 * fps ? RefreshRate : Math.Min(fps, stage.RefreshRate * 1.02);
            if (sent > 0 && stage.RefreshRate > 0)
                stage.RefreshRate = RateToDitherAt(quickest, offered);
            CountFrom(now);
        }
        if (driver is null)
            (driver, nextRepeat) = (devices.Open(output), now);
        else
            driver.Refresh();
    }

    private void CountFrom(TimeSpan now) => (countingSince, sent, busy, quickest) = (now, 0, TimeSpan.Zero, TimeSpan.MaxValue);

    private double RateToDitherAt(TimeSpan frameTime, double framesOffered) =>
        Math.Min(Second / frameTime, output.Link.RepeatsForDither ? FastestDither : framesOffered);

    private void Fail(Exception error)
    {
        Drop();
        (Problem, Milliamps, awaitsLatch, stage.RefreshRate) = (error.Message, null, false, 0);
        states.Report(Problem, context.Clock.Now, error);
    }

    private void Drop()
    {
        (IOutputDriver? open, driver) = (driver, null);
        try
        {
            open?.Dispose();
        }
        catch (IOException)
        {
            // A device that has gone cannot be closed either.
        }
    }
}
