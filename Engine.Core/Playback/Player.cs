using System.Collections.Concurrent;
using Cascade.Core.Compositing;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>
/// Plays a show by the clock: one thread renders, and one for each bus sends. It owns the show, and leaves every LED dark.
/// </summary>
internal sealed class Player : IDisposable
{
    // However low the frame rate, the lights answer a button, the console or the clock within this time.
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(500);

    private static readonly TimeSpan LongestDialling = TimeSpan.FromSeconds(10);

    private readonly IDevices devices;
    private readonly Action<string> log;
    private readonly Thread thread;
    private readonly ConcurrentQueue<Action> errands = [];
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly TaskCompletionSource finished = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Stage stage;
    private volatile Bus[] buses = [];
    private volatile bool stopping;
    private TimeSpan? length;

    /// <summary><paramref name="play"/> names a programme to play in place of the schedule or the default.</summary>
    public Player(Show show, IDevices devices, Action<string> log, string? play = null)
    {
        (this.devices, this.log) = (devices, log);
        Director = new Director(show, play, ClockReading.Take());
        Notices = new Notices(log);
        stage = new Stage(show, Notices);
        thread = new Thread(Run) { IsBackground = true, Name = "render" };
    }

    /// <summary>Raised on the render thread, so a handler must be quick and must not allocate or keep the frame.</summary>
    public event Action<Show, Frame>? FrameDrawn;

    /// <summary>Raised on the thread that called <see cref="Replace"/>, once the edited show plays.</summary>
    public event Action<Show>? ShowReplaced;

    public Show Show => stage.Show;

    public Director Director { get; }

    public Dimmer Dimmer { get; } = new();

    public Notices Notices { get; }

    public IReadOnlyList<Bus> Buses => buses;

    public long FramesDrawn { get; private set; }

    /// <summary>When the newest frame was begun, on the <see cref="Monotonic"/> clock.</summary>
    public TimeSpan LastFrame { get; private set; }

    /// <summary>Completes when there is nothing more to play, or faults if the render thread has.</summary>
    public Task Finished => finished.Task;

    /// <summary>Opens the outputs and starts to play, for ever or for a time counted from the first frame.</summary>
    /// <exception cref="OutputException">No output could be opened; the log says why.</exception>
    public void Start(TimeSpan? playFor = null)
    {
        length = playFor;
        buses = BusesFor(Show, []);
        Ready(stage);
        Task.WaitAll(buses.Select(bus => bus.Tried));
        thread.Start();

        // A network output finds out in the background whether there is a way to its host.
        Port[] ports = [.. buses.SelectMany(bus => bus.Ports)];
        for (TimeSpan end = Monotonic.Now + LongestDialling; !ports.Any(port => port.HasStarted) && Monotonic.Now < end; Thread.Sleep(10))
        {
            if (ports.All(port => port.Problem is not null && !port.HasStarted))
                throw new OutputException("no output could be started");
        }
    }

    /// <summary>Changes to an edited show between two frames, and disposes the old one. Unchanged outputs stay open.</summary>
    public void Replace(Show edited)
    {
        var next = new Stage(edited, Notices);
        Ready(next);
        Stage dropped = next;
        Bus[] retired = [];
        BetweenFrames(() =>
        {
            Bus[] before = buses;
            (dropped, stage, buses) = (stage, next, BusesFor(edited, before));
            retired = [.. before.ExceptBy(buses.Select(bus => bus.Name), bus => bus.Name)];
            Director.Adopt(edited, Monotonic.Now);
        });
        Array.ForEach(retired, bus => bus.Dispose());
        dropped.Dispose();
        dropped.Show.Dispose();
        if (dropped != next)
            ShowReplaced?.Invoke(edited);
    }

    /// <summary>
    /// Runs something on the render thread while no frame is being drawn, and waits for it. After the last frame it is not run.
    /// </summary>
    public void BetweenFrames(Action errand)
    {
        var task = new Task(errand, TaskCreationOptions.RunContinuationsAsynchronously);
        errands.Enqueue(task.RunSynchronously);
        wake.Set();
        if (Task.WaitAny(task, Finished) == 0)
            task.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        stopping = true;
        wake.Set();
        if (thread.IsAlive)
            thread.Join();
        finished.TrySetResult();
        Array.ForEach(buses, bus => bus.Stop());
        Array.ForEach(buses, bus => bus.Dispose());
        stage.Dispose();
        Show.Dispose();
    }

    private Bus[] BusesFor(Show show, Bus[] before) =>
    [
        .. show.Rig.Outputs.GroupBy(output => output.Link.Bus)
            .Select(outputs =>
                new Bus([.. outputs], show.Rate.PerSecond, devices, log, Array.Find(before, bus => bus.Name == outputs.Key))),
    ];

    private void Ready(Stage next)
    {
        foreach (IRealTime part in next.Show.Parts.All.Concat(next.Show.Layers.SelectMany(layer => layer.Effects)).OfType<IRealTime>())
            part.Start(devices.AreSimulated, Notices);
        next.Rehearse();
    }

    private void Run()
    {
        try
        {
            Director.Follow(ClockReading.Take());
            TimeSpan now = Monotonic.Now, end = now + length ?? TimeSpan.MaxValue;
            Director.Begin(now);
            for (; !stopping && now < end && !Director.IsOver(now); now = Monotonic.Now)
            {
                while (errands.TryDequeue(out Action? errand))
                    errand();
                TimeSpan next = DrawFrame(now);
                Monotonic.WaitUntil(next < end ? next : end, wake);
                wake.Reset();
            }
            finished.TrySetResult();
        }
        catch (Exception error)
        {
            finished.TrySetException(error);
        }
    }

    private TimeSpan DrawFrame(TimeSpan now)
    {
        Direction direction = Director.At(now);
        Frame frame = stage.Draw(direction, now);
        frame.Brightness *= Dimmer.Brightness * Dimmer.Ambient;
        frame.IsDark |= Dimmer.Blackout;
        foreach (Bus bus in buses)
            bus.Offer(frame);
        LastFrame = now;
        FramesDrawn++;
        FrameDrawn?.Invoke(Show, frame);

        // The clock is followed between frames, and the next one moves with it, so that none is drawn twice or left out.
        TimeSpan next = stage.NextFrame(direction.Current, now) - Director.Follow(ClockReading.Take());
        return next < now + LongestPause ? next : now + LongestPause;
    }
}
