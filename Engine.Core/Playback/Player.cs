using System.Collections.Concurrent;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Playback;

/// <summary>
/// Plays a show by the clock: one thread renders, and one for each bus sends. It owns the show, and leaves every LED dark.
/// </summary>
internal sealed class Player : IDisposable
{
    // However low the frame rate, the lights answer a button, the console or the clock within this time.
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(500);

    private static readonly TimeSpan LongestDialling = TimeSpan.FromSeconds(10);

    private readonly IDriverFactory devices;
    private readonly Thread thread;
    private readonly ConcurrentQueue<Action> pendingActions = [];
    private readonly ManualResetEventSlim wake = new(false, spinCount: 0);
    private readonly TaskCompletionSource finished = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile LiveRenderer renderer;
    private volatile BusRunner[] buses = [];
    private volatile bool stopping;
    private TimeSpan? length;

    /// <summary><paramref name="play"/> names a programme to play in place of the schedule or the default.</summary>
    public Player(Show show, IDriverFactory devices, ILogger log, TimeProvider clock, string? play = null)
    {
        this.devices = devices;
        Context = new PlaybackContext(log, clock, devices.AreSimulated);
        Selector = new ProgrammeSelector(show, play, ClockReading.Take(Clock));
        renderer = new LiveRenderer(show, Notices);
        thread = new Thread(Run) { IsBackground = true, Name = "render" };
    }

    /// <summary>Raised on the render thread, so a handler must be quick and must not allocate or keep the frame.</summary>
    public event Action<Show, Frame>? FrameDrawn;

    /// <summary>Raised on the thread that called <see cref="Replace"/>, once the edited show plays.</summary>
    public event Action<Show>? ShowReplaced;

    public Show Show => renderer.Show;

    public ProgrammeSelector Selector { get; }

    public Dimmer Dimmer { get; } = new();

    public PlaybackContext Context { get; }

    public TimeProvider Clock => Context.Clock;

    public Notices Notices => Context.Notices;

    public IReadOnlyList<BusRunner> Buses => buses;

    public long FramesDrawn { get; private set; }

    /// <summary>When the newest frame was begun, in monotonic time.</summary>
    public TimeSpan LastFrame { get; private set; }

    /// <summary>Completes when there is nothing more to play, or faults if the render thread has.</summary>
    public Task Finished => finished.Task;

    /// <summary>Opens the outputs and starts to play, for ever or for a time counted from the first frame.</summary>
    /// <exception cref="OutputException">No output could be opened; the log says why.</exception>
    public void Start(TimeSpan? playFor = null)
    {
        length = playFor;
        buses = BusesFor(Show, []);
        Ready(renderer);
        Task.WaitAll(buses.Select(bus => bus.Tried));
        thread.Start();

        // A network output finds out in the background whether there is a way to its host.
        OutputRunner[] runners = [.. buses.SelectMany(bus => bus.Runners)];
        for (TimeSpan end = Clock.Now + LongestDialling; !runners.Any(runner => runner.HasStarted) && Clock.Now < end; Thread.Sleep(10))
        {
            if (runners.All(runner => runner.Problem is not null && !runner.HasStarted))
                throw new OutputException("no output could be started");
        }
    }

    /// <summary>Changes to an edited show between two frames, and disposes the old one. Unchanged outputs stay open.</summary>
    public void Replace(Show edited)
    {
        var next = new LiveRenderer(edited, Notices);
        Ready(next);
        LiveRenderer dropped = next;
        BusRunner[] retired = [];
        BetweenFrames(() =>
        {
            BusRunner[] before = buses;
            (dropped, renderer, buses) = (renderer, next, BusesFor(edited, before));
            retired = [.. before.ExceptBy(buses.Select(bus => bus.Name), bus => bus.Name)];
            Selector.Adopt(edited, Clock.Now);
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
    public void BetweenFrames(Action action)
    {
        var task = new Task(action, TaskCreationOptions.RunContinuationsAsynchronously);
        pendingActions.Enqueue(task.RunSynchronously);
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
        renderer.Dispose();
        Show.Dispose();
    }

    private BusRunner[] BusesFor(Show show, BusRunner[] before) =>
    [
        .. show.Rig.Outputs.GroupBy(output => output.Link.Bus)
            .Select(outputs =>
                new BusRunner([.. outputs], show.Rate.PerSecond, devices, Context, Array.Find(before, bus => bus.Name == outputs.Key))),
    ];

    private void Ready(LiveRenderer next)
    {
        foreach (IStartsWithPlayback part in next.Show.Extensions.All.Concat(next.Show.Layers.SelectMany(layer => layer.Effects)).OfType<IStartsWithPlayback>())
            part.Start(Context);
        next.WarmUp();
    }

    private void Run()
    {
        try
        {
            Selector.Follow(ClockReading.Take(Clock));
            TimeSpan now = Clock.Now, end = now + length ?? TimeSpan.MaxValue;
            Selector.Begin(now);
            for (; !stopping && now < end && !Selector.IsOver(now); now = Clock.Now)
            {
                while (pendingActions.TryDequeue(out Action? action))
                    action();
                TimeSpan next = DrawFrame(now);
                Clock.WaitUntil(next < end ? next : end, wake);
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
        PlaybackState state = Selector.At(now);
        Frame frame = renderer.Draw(state, now);
        frame.Brightness *= Dimmer.Brightness * Dimmer.Ambient;
        frame.IsDark |= Dimmer.Blackout;
        foreach (BusRunner bus in buses)
            bus.Offer(frame);
        LastFrame = now;
        FramesDrawn++;
        FrameDrawn?.Invoke(Show, frame);

        // The clock is followed between frames, and the next one moves with it, so that none is drawn twice or left out.
        TimeSpan next = renderer.NextFrame(state.Current, now) - Selector.Follow(ClockReading.Take(Clock));
        return next < now + LongestPause ? next : now + LongestPause;
    }
}
