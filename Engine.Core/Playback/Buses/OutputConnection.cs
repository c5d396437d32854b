using Cascade.Core.Logging;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// An output's driver, kept open: a failure closes it and is logged, and it is opened anew about once a second. No method throws. Its
/// bus's thread calls them; any thread may read <see cref="Problem"/> and <see cref="HasStarted"/>.
/// </summary>
internal sealed class OutputConnection(Output output, IDriverFactory devices, BusActivity activity, PlaybackContext context)
{
    private static readonly TimeSpan UpkeepInterval = TimeSpan.FromSeconds(1);

    private RateLimitedLog log = new(output.Name, context.Log);
    private IOutputDriver? driver;

    private delegate void DriverCall(OutputConnection connection, ReadOnlySpan<byte> channels);

    /// <summary>Why nothing reaches the output, with the remedy; null while it works.</summary>
    public string? Problem { get; private set; }

    /// <summary>Whether a frame has ever left for it, even if nobody was there to take it.</summary>
    public bool HasStarted { get; private set; }

    /// <inheritdoc cref="IOutputDriver.IsReleased"/>
    public bool IsReleased => driver?.IsReleased == true;

    public bool IsOpen => driver is not null;

    /// <summary>Whether its lights may be on. Chips hold their last picture through a failure.</summary>
    public bool IsLit { get; private set; }

    public TimeSpan NextUpkeep { get; private set; }

    /// <summary>Opens the output if it is closed, and otherwise sets its chip up again.</summary>
    public void Upkeep()
    {
        NextUpkeep = context.Clock.Now + UpkeepInterval;
        if (IsOpen)
            Call(static (self, _) => self.driver!.Refresh());
        else
            Open();
    }

    public void Open()
    {
        if (!IsOpen)
            Attempt(static (self, _) => self.driver = self.NewDriver(), []);
    }

    public void Send(ReadOnlySpan<byte> channels)
    {
        IsLit |= IsOpen;
        Call(static (self, channels) => self.driver!.Send(channels), channels);
    }

    public void SendDark() => Call(static (self, _) => self.driver!.SendDark());

    /// <summary>Shows what was sent, and tells whether that worked.</summary>
    public bool Latch(bool wasDark)
    {
        if (!Call(static (self, _) => self.driver!.Latch()))
            return false;
        IsLit = !wasDark;
        HasStarted |= driver!.IsConnected;
        Problem = driver.Problem;
        log.Report(Problem, context.Clock.Now);
        return true;
    }

    /// <summary>Leaves the lights as they are.</summary>
    public void Close()
    {
        IOutputDriver? open = driver;
        driver = null;
        try
        {
            open?.Dispose();
        }
        catch (IOException)
        {
            // A device that has gone cannot be closed either.
        }
    }

    /// <summary>Goes on with the driver, open or failed, of an equal link from before an edit.</summary>
    public void TakeDriverOf(OutputConnection before)
    {
        driver = before.driver;
        before.driver = null;
        Problem = before.Problem;
        NextUpkeep = before.NextUpkeep;
        TakeLightsOf(before);
    }

    /// <summary>Opens a driver for the lights that another, from before an edit, leaves on. False if that fails.</summary>
    public bool TryOpenInPlaceOf(OutputConnection before)
    {
        before.Call(static (self, _) => self.driver!.HandOver());
        before.Close();
        Open();
        if (IsOpen)
            TakeLightsOf(before);
        return IsOpen;
    }

    private IOutputDriver NewDriver() => devices.Open(output);

    private void TakeLightsOf(OutputConnection before)
    {
        HasStarted = before.HasStarted;
        IsLit = before.IsLit;
        if (before.IsNamed(output.Name))
            log = before.log;
    }

    private bool IsNamed(string name) => output.Name == name;

    private bool Call(DriverCall call, ReadOnlySpan<byte> channels = default) => IsOpen && Attempt(call, channels);

    private bool Attempt(DriverCall call, ReadOnlySpan<byte> channels)
    {
        activity.BeginCall();
        try
        {
            call(this, channels);
            activity.EndCall(hasFailed: false);
            return true;
        }
        catch (Exception error)
        {
            Problem = error.Message;
            Close();
            activity.EndCall(hasFailed: true);
            log.Report(Problem, context.Clock.Now, error);
            return false;
        }
    }
}
