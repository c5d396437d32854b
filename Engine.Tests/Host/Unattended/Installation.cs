using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Host;
using Cascade.Host.Polling;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Host.Unattended;

/// <summary>A real player on a fake Pi, with its show in a folder.</summary>
internal sealed class Installation : IDisposable
{
    private readonly TestLog log = new();
    private int colour;

    public Installation(params string[] show)
        : this(BuiltInCatalogue.Reader, show)
    {
    }

    public Installation(ShowReader reader, params string[] show)
        : this(reader, TimeProvider.System, show)
    {
    }

    private Installation(ShowReader reader, TimeProvider clock, string[] show)
    {
        Now = clock.Now;
        Player = new Player(reader.Load(Folder.WriteShow(show)), new HardwareDriverFactory(Pi), log, clock);
        Player.FrameDrawn += (_, frame) =>
            colour = ((int)(frame.R[0] * 255) << 16) | ((int)(frame.G[0] * 255) << 8) | (int)(frame.B[0] * 255);
    }

    public Folder Folder { get; } = new();

    public FakeHardware Pi { get; } = new();

    public Player Player { get; }

    public string[] Lines => log.Lines;

    /// <summary>The first pixel of the newest frame, as 0xRRGGBB.</summary>
    public int Colour => Volatile.Read(ref colour);

    /// <summary>The time that polled services are told. On the real clock it runs ahead of the player's.</summary>
    public TimeSpan Now { get; private set; }

    public string Playing => Player.TopLevel.Snapshot().Current.Programme.Name;

    /// <summary>One whose player's time moves only in <see cref="Run"/>.</summary>
    public static Installation OnTestClock(params string[] show) => new(BuiltInCatalogue.Reader, new TestClock(), show);

    public Installation Start()
    {
        Player.Start();
        Eventually.True(() => Player.FramesDrawn > 0);
        return this;
    }

    /// <summary>Calls a service as its poller would in so many seconds, without waiting.</summary>
    public void Run(IPolled service, double seconds)
    {
        for (TimeSpan end = Now + TimeSpan.FromSeconds(seconds); Now < end;)
            Wait(service.Poll(Now));
    }

    public void Wait(TimeSpan time)
    {
        Now += time;
        (Player.Clock as TestClock)?.Advance(time);
    }

    public void Dispose()
    {
        Player.Dispose();
        Folder.Dispose();
    }
}
