using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Logging;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Threading;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Playback;

/// <summary>
/// Plays a show by a clock: its zones decide what plays, the render loop draws that, and the buses send it. It owns the show, and
/// leaves every LED dark.
/// </summary>
internal sealed class Player : IShowControl, IDisposable
{
    private readonly ZonePlayers zones;
    private readonly RenderLoop loop;
    private readonly BusRunners buses;
    private readonly SoundCoordinator sound;
    private readonly TaskCompletionSource showOver = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile LiveRenderer renderer;

    /// <summary><paramref name="play"/> names a programme to play in place of the schedule or the default.</summary>
    /// <remarks>By default the <paramref name="cards"/> are this computer's, and a simulation has none.</remarks>
    public Player(Show show, IDriverFactory devices, ILogger log, TimeProvider clock, string? play = null, ISoundCards? cards = null)
    {
        Context = new PlaybackContext(log, clock, devices.AreSimulated)
        {
            OwnSenders = devices.OwnSenders,
            SoundCards = cards ?? (devices.AreSimulated ? null : ISoundCards.OfThisSystem),
        };
        zones = new ZonePlayers(show, new StartOptions(play), Context);
        renderer = new LiveRenderer(show, Notices);
        Variables = new LiveVariables(show.Variables, clock);
        buses = new BusRunners(devices, Context);
        sound = new SoundCoordinator(Context, new MusicSync());
        sound.Adopt(show);
        loop = new RenderLoop(clock, DrawFrame);
        Finished = Task.WhenAny(showOver.Task, loop.Stopped).Unwrap();
    }

    /// <summary>Raised on the render thread, so a handler must be quick and must not allocate or keep the frame.</summary>
    public event Action<Show, Frame>? FrameDrawn;

    /// <summary>Raised on the thread that called <see cref="Replace"/>, once the edited show plays.</summary>
    public event Action<Show>? ShowReplaced;

    public Show Show => renderer.Show;

    public IZoneControl TopLevel => zones.TopLevel;

    public IReadOnlyList<IZoneControl> Zones => zones.Named;

    public LiveVariables Variables { get; }

    public ISoundControl Sound => sound;

    public PlaybackContext Context { get; }

    public TimeProvider Clock => Context.Clock;

    public Notices Notices => Context.Notices;

    public IReadOnlyList<BusRunner> Buses => buses.All;

    public IReadOnlyList<SupplyDivider> Supplies => buses.Supplies;

    /// <summary>What is wrong at present, a line for each output or other subject.</summary>
    public IReadOnlyList<string> Problems =>
    [
        .. from bus in Buses
           from runner in bus.Runners
           let problem = runner.Problem
           where problem is not null
           select $"{runner.Output.Name}: {problem}",
        .. Notices.Current.Select(notice => $"{notice.Subject}: {notice.Problem}"),
    ];

    public long FramesDrawn { get; private set; }

    /// <summary>When the newest frame was begun, in monotonic time.</summary>
    public TimeSpan LastFrame { get; private set; }

    /// <summary>
    /// Completes when the stated time is up, or when nothing is left to play, and fails if the render thread has. With nothing left to
    /// play the lights are dark, and can still be steered.
    /// </summary>
    public Task Finished { get; }

    public IZoneControl? FindZone(string? name) => zones.Find(name);

    /// <summary>Opens the outputs and starts to play, for ever or for a time counted from the first frame.</summary>
    /// <exception cref="OutputException">No output could be opened; the log says why.</exception>
    public void Start(TimeSpan? playFor = null)
    {
        buses.Open(Show);
        Prepare(renderer);
        buses.WaitUntilTried();
        loop.Start(zones.Begin, playFor);
        buses.WaitUntilAnyStarts();
    }

    /// <summary>Changes to an edited show between two frames, and disposes the old one. Unchanged outputs stay open.</summary>
    public void Replace(Show edited)
    {
        var next = new LiveRenderer(edited, Notices);
        Prepare(next);
        LiveRenderer dropped = next;
        BusRunner[] retired = [];
        loop.BetweenFrames(() =>
        {
            dropped = renderer;
            retired = buses.Open(edited);
            zones.Adopt(edited, Clock.Now);
            Variables.Adopt(edited.Variables);
            sound.Adopt(edited);
            edited.ContinueFrom(dropped.Show);
            // Last, so that whoever sees the edited show finds its zones too.
            renderer = next;
            foreach (IActsEachFrame part in dropped.Show.Extensions.All.OfType<IActsEachFrame>())
                part.HandOver(this);
        });
        Array.ForEach(retired, bus => bus.Dispose());
        dropped.Dispose();
        dropped.Show.Dispose();
        if (dropped != next)
            ShowReplaced?.Invoke(edited);
    }

    /// <inheritdoc cref="RenderLoop.BetweenFrames"/>
    public void BetweenFrames(Action action) => loop.BetweenFrames(action);

    public void Dispose()
    {
        loop.Dispose();
        buses.Dispose();
        if (loop.IsHung)
            return;
        sound.Dispose();
        renderer.Dispose();
        Show.Dispose();
    }

    private void Prepare(LiveRenderer next)
    {
        HashSet<Layer> spare = next.Show.SpareLayers();
        Layer[] inUse = [.. next.Show.Layers.Except(spare)];
        foreach (var part in next.Show.Extensions.All.Concat(inUse.SelectMany(layer => layer.Effects)).OfType<IStartsWithPlayback>())
            part.Start(Context);
        foreach (var effect in spare.SelectMany(layer => layer.Effects).OfType<IStartsWithPlayback>())
            effect.StartWhenDrawn(Context);
        next.WarmUp(inUse);
    }

    private TimeSpan DrawFrame(TimeSpan now)
    {
        IReadOnlyList<object> parts = Show.Extensions.All;
        for (int i = 0; i < parts.Count; i++)
            (parts[i] as IActsEachFrame)?.BeforeFrame(this, now);
        zones.MoveTo(now);
        Frame frame = renderer.Draw(zones, now, Variables.At(now), sound.Listen(now));
        buses.Offer(frame);
        LastFrame = now;
        FramesDrawn++;
        FrameDrawn?.Invoke(Show, frame);
        if (zones.AreOver(now))
            showOver.TrySetResult();

        // The card and the clock are followed between frames, and the next one moves with them, so that none is drawn twice or left out.
        TimeSpan eased = sound.Follow(zones, now, Show.Rate.TimeOf(1));
        return renderer.NextFrame(zones, now) + eased - zones.FollowClock();
    }
}
