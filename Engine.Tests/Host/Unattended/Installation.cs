using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Unattended;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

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
    {
        Player = new Player(reader.Load(Folder.WriteShow(show)), new HardwareDriverFactory(Pi), log, TimeProvider.System);
        Player.FrameDrawn += (_, frame) =>
            colour = ((int)(frame.R[0] * 255) << 16) | ((int)(frame.G[0] * 255) << 8) | (int)(frame.B[0] * 255);
    }

    public Folder Folder { get; } = new();

    public FakeHardware Pi { get; } = new();

    public Player Player { get; }

    public string[] Lines => log.Lines;

    /// <summary>The first pixel of the newest frame, as 0xRRGGBB.</summary>
    public int Colour => Volatile.Read(ref colour);

    /// <summary>The time that attendants are told. It runs ahead of the real one.</summary>
    public TimeSpan Now { get; private set; } = MonotonicClock.Now;

    public string Playing => Player.Selector.At(Now).Current.Programme.Name;

    public Installation Start()
    {
        Player.Start();
        Eventually.True(() => Player.FramesDrawn > 0);
        return this;
    }

    /// <summary>Calls an attendant as its patrol would in so many seconds, without waiting.</summary>
    public void Run(IPolled attendant, double seconds)
    {
        for (TimeSpan end = Now + TimeSpan.FromSeconds(seconds); Now < end;)
            Now += attendant.Poll(Now);
    }

    public void Dispose()
    {
        Player.Dispose();
        Folder.Dispose();
    }
}
