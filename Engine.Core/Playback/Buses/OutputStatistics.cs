namespace Cascade.Core.Playback.Buses;

/// <summary>What an output is doing, for the status. Its bus's thread writes it, and any thread may read it.</summary>
internal sealed class OutputStatistics(TimeSpan now)
{
    private TimeSpan countingSince = now, busy;
    private int sent;

    // NaN while unknown: unlike a nullable, a float cannot be read half-written.
    private volatile float milliamps = float.NaN;

    /// <summary>Frames sent in the last second.</summary>
    public double RefreshRate { get; private set; }

    /// <summary>The share of the last second for which this output kept its bus busy.</summary>
    public double Load { get; private set; }

    /// <summary>What its last frame draws; null while it has failed, and where that is not known.</summary>
    public double? Milliamps => milliamps is var known && !float.IsNaN(known) ? known : null;

    /// <summary>The factor that its own current limit or its supply applies; 1 for none.</summary>
    public float Limited { get; private set; } = 1;

    public void AddBusyTime(TimeSpan time) => busy += time;

    public void NoteSent(double? drawn, float limited)
    {
        sent++;
        milliamps = (float)(drawn ?? double.NaN);
        Limited = limited;
    }

    public void NoteFailure()
    {
        milliamps = float.NaN;
        Limited = 1;
    }

    /// <summary>Call it at least once a second.</summary>
    public void Update(TimeSpan now)
    {
        TimeSpan counted = now - countingSince;
        if (counted < TimeSpan.FromSeconds(1))
            return;
        RefreshRate = sent / counted.TotalSeconds;
        Load = Math.Min(busy / counted, 1);
        countingSince = now;
        busy = TimeSpan.Zero;
        sent = 0;
    }
}
