using Cascade.Core.Compositing;
using Cascade.Core.Logging;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Core;

/// <summary>A show that a program plays or renders. Disposing it leaves every LED dark. Use it from one thread at a time.</summary>
public sealed class LightShow : IDisposable
{
    private readonly Show show;
    private readonly Func<bool, IDriverFactory> openDevices;
    private (Programme Programme, OfflineRenderer Renderer)? offline;
    private (IDriverFactory Devices, QueuedLog Log, Player Player)? live;
    private bool disposed;

    private LightShow(string path, string? text, Library[] libraries)
    {
        openDevices = libraries.Select(library => library.OpenDevices).OfType<Func<bool, IDriverFactory>>().FirstOrDefault()
            ?? throw new ArgumentException("A show needs a library of outputs, such as BuiltInOutputs.Library.", nameof(libraries));
        show = new ShowReader(ShowCatalogue.Of(libraries)).Load(path, text);
    }

    /// <summary>The names of its scenes, then of its playlists.</summary>
    public IReadOnlyList<string> Names => [.. show.Programmes.Select(programme => programme.Name)];

    /// <summary>Multiplies the show's own brightness while it plays: 0 to 1.</summary>
    public double Brightness
    {
        get;
        set
        {
            field = value is >= 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "A brightness is from 0 to 1.");
            live?.Player.TopLevel.Dimmer.Brightness = (float)value;
        }
    } = 1;

    /// <summary>Reads a show file.</summary>
    /// <exception cref="ShowException">The show has errors.</exception>
    public static LightShow Load(string path, params Library[] libraries) => new(path, null, libraries);

    /// <summary>Reads a show's text. The files that it names are relative to the current folder.</summary>
    /// <exception cref="ShowException">The show has errors.</exception>
    public static LightShow Parse(string yaml, params Library[] libraries) => new("show.yaml", yaml.ReplaceLineEndings("\n"), libraries);

    /// <summary>Every output's channel values at a time, as in a <c>.raw</c> file. Not once the show has been started.</summary>
    /// <param name="time">From the start of the scene or playlist.</param>
    /// <param name="name">The scene or playlist; by default, the show's own choice. Each zone plays its own <c>play</c>.</param>
    /// <exception cref="ShowException">A layer failed.</exception>
    public byte[] Render(TimeSpan time, string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        RequireIdle();
        Programme programme = Find(name);
        if (offline?.Programme != programme)
        {
            offline?.Renderer.Dispose();
            offline = (programme, new OfflineRenderer(show, OfflinePlayback.WithoutSchedules(show, programme)));
        }
        try
        {
            return offline.Value.Renderer.ValuesAt(time).ToArray();
        }
        catch (BadInputException failure)
        {
            throw new ShowException([new(failure.Place ?? new(show.File), failure.Message)], show.Context.Files.Paths);
        }
    }

    /// <summary>Opens the outputs and plays on threads of its own, until it is disposed. A playlist that has ended is dark.</summary>
    /// <param name="simulate">Drive models of the chips; open no device and send no packet.</param>
    /// <param name="log">Told, on a thread of its own, when an output or a layer fails or recovers. By default, standard error.</param>
    /// <exception cref="OutputException">No output could be opened. The show is then disposed.</exception>
    public void Start(bool simulate = false, Action<string>? log = null)
    {
        RequireIdle();
        IDriverFactory devices = openDevices(simulate);
        var queuedLog = new QueuedLog(log ?? Console.Error.WriteLine);
        var player = new Player(show, devices, queuedLog, TimeProvider.System);
        player.TopLevel.Dimmer.Brightness = (float)Brightness;
        live = (devices, queuedLog, player);
        try
        {
            player.Start();
        }
        catch (OutputException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Fades to a scene or a playlist; with null, back to the schedule or the show's own choice.</summary>
    public void Play(string? name)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        IZoneControl control = live?.Player.TopLevel ?? throw new InvalidOperationException("Start the show first.");
        if (name is null)
            control.Resume();
        else
            control.Play(Find(name).Name);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        offline?.Renderer.Dispose();
        // A player owns its show.
        (live?.Player ?? (IDisposable)show).Dispose();
        (live?.Devices as IDisposable)?.Dispose();
        live?.Log.Dispose();
    }

    private Programme Find(string? name) => name is null
        ? show.Default
        : show.Find(name) ?? throw new ArgumentException($"The show has no scene or playlist named '{name}'.", nameof(name));

    private void RequireIdle()
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        if (live is not null)
            throw new InvalidOperationException("The show has been started; load it again for a second use.");
    }
}
