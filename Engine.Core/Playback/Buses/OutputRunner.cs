using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// One output while a show runs. In each round its bus's thread calls <see cref="BeginRound"/> and then, if it
/// <see cref="IsSending"/>, <see cref="Convert"/>, <see cref="Send"/> and <see cref="Latch"/>; and last <see cref="EndRound"/>.
/// </summary>
internal sealed class OutputRunner(Output output, double refreshRate, IDriverFactory devices, BusActivity activity, PlaybackContext context)
{
    private readonly ConversionCache colour = new(output, refreshRate);
    private readonly OutputPacer pacer = new(output.Link);
    private readonly CurrentDraw? power = output.Link.Power;

    // Null while it is to be dark.
    private OutputFrame? frame;

    public Output Output => output;

    public OutputConnection Connection { get; } = new(output, devices, activity, context);

    public OutputStatistics Statistics { get; private set; } = new(context.Clock.Now);

    /// <summary>Why nothing reaches the output, with the remedy; null while it works. Any thread may ask.</summary>
    public string? Problem => Connection.Problem ?? (activity.IsStuck ? $"{output.Link.Bus} does not answer; check its wiring" : null);

    /// <summary>When it next needs its thread, even if no frame comes.</summary>
    public TimeSpan Due => Connection.IsOpen && pacer.Due < Connection.NextUpkeep ? pacer.Due : Connection.NextUpkeep;

    /// <summary>Whether it is sent in this round.</summary>
    public bool IsSending { get; set; }

    /// <summary>Its share of its supply for the frame that it is to show, in mA beyond the chips' own draw.</summary>
    public double ShareMilliamps => frame?.Supply.Steps * power?.PerStep ?? 0;

    /// <summary>How much of that share it may use in this round, from 0 to 1.</summary>
    public double SupplyGranted { get; set; } = 1;

    /// <summary>The most that its LEDs may be drawing.</summary>
    public double ShownMilliamps { get; private set; }

    /// <summary>What they will draw after this round.</summary>
    public double NextMilliamps { get; private set; }

    /// <inheritdoc cref="ConversionCache.WarmUp"/>
    public void WarmUp(bool hasSupply) => colour.WarmUp(hasSupply ? new(1, output.Map.Values) : CurrentLimit.None);

    /// <summary>Takes the newest frame, and opens the output or sets it up again if that is due. Without a frame it is kept dark.</summary>
    public void BeginRound(OutputFrame? newest, bool isNew)
    {
        frame = newest is { IsDark: false } ? newest : null;
        TimeSpan now = context.Clock.Now;
        if (isNew || !Connection.IsOpen)
            pacer.NoteNewFrame();
        if (now >= Connection.NextUpkeep)
        {
            Connection.Upkeep();
            Statistics.AddBusyTime(context.Clock.Now - now);
        }
        IsSending = Connection.IsOpen && now >= pacer.Due;
    }

    public void Convert()
    {
        TimeSpan began = context.Clock.Now;
        if (frame is not null)
            colour.NextRefresh(frame, frame.Supply with { Steps = frame.Supply.Steps * SupplyGranted });
        NextMilliamps = frame is null ? 0 : colour.Steps * power?.PerStep ?? 0;
        Statistics.AddBusyTime(context.Clock.Now - began);
    }

    public void Send()
    {
        TimeSpan began = context.Clock.Now;
        if (frame is null)
            Connection.SendDark();
        else
            Connection.Send(colour.Channels);
        Statistics.AddBusyTime(context.Clock.Now - began);
    }

    public void Latch()
    {
        bool isShown = Connection.Latch(wasDark: frame is null);
        // After a failure the chips may hold either picture.
        ShownMilliamps = isShown ? NextMilliamps : Math.Max(ShownMilliamps, NextMilliamps);
        if (isShown)
            Statistics.NoteSent(frame is null ? DarkMilliamps() : power?.AtRest + NextMilliamps, frame is null ? 1 : colour.Gain);
    }

    public void EndRound(TimeSpan began, TimeSpan ended)
    {
        if (IsSending)
            pacer.NoteSent(began, ended, frame is not null && colour.IsDithering, SupplyGranted < 1);
        if (!Connection.IsOpen)
            Statistics.NoteFailure();
        Statistics.Update(ended);
    }

    /// <summary>Takes over, as they are, the lights of an output from before an edit. False if they are not its own to keep.</summary>
    public bool TryAdopt(OutputRunner before)
    {
        if (output.Link == before.Output.Link)
            Connection.TakeDriverOf(before.Connection);
        else if (output.Link is not IReplaceableLink link || !link.Adjusts(before.Output.Link) || !TryOpenInPlaceOf(before))
            return false;
        Statistics = before.Statistics;
        ShownMilliamps = before.ShownMilliamps;
        NextMilliamps = before.ShownMilliamps;
        return true;
    }

    // The first channels stay lit for the new driver. It will never reach the others, so the old one darkens them.
    private bool TryOpenInPlaceOf(OutputRunner before)
    {
        int kept = output.Map.Channels, dropped = before.Output.Map.Channels - kept;
        if (before.Connection.IsLit && dropped > 0)
        {
            before.Connection.Send([.. before.colour.Channels[..kept], .. new byte[dropped]]);
            before.Connection.Latch(wasDark: false);
        }
        return Connection.TryOpenInPlaceOf(before.Connection);
    }

    // A dark chip also stops the pixels that it lights by itself.
    private double? DarkMilliamps() => power?.AtRest - (255 * power?.PerStep * power?.SelfLit.Length * output.Colour.Order.Channels);
}
