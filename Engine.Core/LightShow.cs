using System.Globalization;
using Cascade.Core.Compositing;
using Cascade.Core.Custom;
using Cascade.Core.Logging;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Variables;
using Cascade.Core.Writing;

namespace Cascade.Core;

/// <summary>
/// A show that a program plays or renders. Disposing it leaves every LED dark. Render, start and dispose it from one thread at a time;
/// once it has started, any thread may steer it.
/// </summary>
public sealed class LightShow : IDisposable
{
    private readonly Show show;
    private readonly Func<bool, IDriverFactory>? openBuiltInOutputs;
    private readonly LiveVariables variablesBeforeStart;
    private (string? Name, OfflineRenderer Renderer)? offline;
    private Running? live;
    private bool disposed;

    private LightShow(string path, string? text, Library[] libraries)
    {
        if (libraries.All(library => library.Outputs.Count == 0))
            throw new ArgumentException("A show needs a library of outputs, such as BuiltInOutputs.Library.", nameof(libraries));
        openBuiltInOutputs = libraries.Select(library => library.OpenDevices).FirstOrDefault(open => open is not null);
        show = new ShowReader(Library.CatalogueOf(libraries)).Load(path, text);
        variablesBeforeStart = new(show.Variables, TimeProvider.System);
        Channels = show.Rig.Outputs.Sum(output => output.Map.Values);
    }

    /// <summary>The names of its scenes, then of its playlists.</summary>
    public IReadOnlyList<string> Names => [.. show.Programmes.Select(programme => programme.Name)];

    /// <summary>The names of its zones, for <see cref="Zone"/>.</summary>
    public IReadOnlyList<string> ZoneNames => [.. show.Zones.Select(zone => zone.Name!)];

    /// <summary>The names of its variables.</summary>
    public IReadOnlyList<string> VariableNames => [.. show.Variables.Names];

    /// <summary>How many values a rendered frame has.</summary>
    public int Channels { get; }

    /// <summary>Multiplies the show's own brightness while it plays: 0 to 1.</summary>
    public double Brightness
    {
        get;
        set
        {
            float level = LightZone.CheckedBrightness(value);
            field = value;
            live?.Player.TopLevel.Dimmer.Brightness = level;
        }
    } = 1;

    /// <summary>Keeps everything dark while it plays, the zones too.</summary>
    public bool Blackout
    {
        get;
        set
        {
            field = value;
            live?.TopLevel.Blackout = value;
        }
    }

    /// <summary>The scene or playlist that plays outside the zones, even under a blackout; null if none does.</summary>
    public string? Playing => disposed ? null : live?.TopLevel.Playing;

    /// <summary>What is wrong at present with outputs, layers, inputs or sound, a line each; empty while all is well.</summary>
    public IReadOnlyList<string> Problems => disposed ? [] : live?.Player.Problems ?? [];

    /// <summary>
    /// Completes the first time that a started show has nothing left to play, as after a playlist that does not loop, or when it is
    /// disposed. It fails if rendering has.
    /// </summary>
    public Task Completion => (live ?? throw NotStarted()).Player.Finished;

    private LiveVariables Variables => live?.Player.Variables ?? variablesBeforeStart;

    private Running Live
    {
        get
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            return live ?? throw NotStarted();
        }
    }

    /// <summary>Reads a show file.</summary>
    /// <exception cref="ShowException">The show has errors.</exception>
    public static LightShow Load(string path, params Library[] libraries) => new(path, null, libraries);

    /// <summary>Reads a show's text. The files that it names are relative to the current folder.</summary>
    /// <exception cref="ShowException">The show has errors.</exception>
    public static LightShow Parse(string yaml, params Library[] libraries) => new("show.yaml", yaml.ReplaceLineEndings("\n"), libraries);

    /// <summary>The JSON Schema of a show that may use some libraries, so that an editor completes your own effects' keys too.</summary>
    public static string Schema(params Library[] libraries) =>
        ShowSchema.TextOf(new ShowReader(Library.CatalogueOf(libraries)).Describe());

    /// <summary>Every output's channel values at a time, as in a <c>.raw</c> file. Not once the show has been started.</summary>
    /// <param name="time">From the start of the scene or playlist.</param>
    /// <param name="name">The scene or playlist; by default, the show's own choice. Each zone plays its own <c>play</c>.</param>
    /// <exception cref="ShowException">A layer failed.</exception>
    public byte[] Render(TimeSpan time, string? name = null) => ValuesAt(time, name).ToArray();

    /// <summary>As <see cref="Render"/>, into a buffer of <see cref="Channels"/> bytes. Only a first frame allocates.</summary>
    /// <exception cref="ShowException">A layer failed.</exception>
    public void RenderInto(Span<byte> channels, TimeSpan time, string? name = null)
    {
        if (channels.Length < Channels)
            throw new ArgumentException($"A frame has {Channels} values, and this buffer holds {channels.Length}.", nameof(channels));
        ValuesAt(time, name).CopyTo(channels);
    }

    /// <summary>Opens the outputs and plays on threads of its own, until it is disposed. A playlist that has ended is dark.</summary>
    /// <param name="simulate">Drive models of the chips; open no device and send no packet.</param>
    /// <param name="log">Told, on a thread of its own, when an output or a layer fails or recovers. By default, standard error.</param>
    /// <exception cref="OutputException">No output could be opened. The show is then disposed.</exception>
    public void Start(bool simulate = false, Action<string>? log = null)
    {
        RequireIdle();
        var drivers = new CustomDriverFactory(openBuiltInOutputs?.Invoke(simulate), simulate);
        var queuedLog = new QueuedLog(log ?? Console.Error.WriteLine);
        var player = new Player(show, drivers, queuedLog, TimeProvider.System);
        live = new(drivers, queuedLog, player, new(player, player.TopLevel) { Brightness = Brightness, Blackout = Blackout });
        foreach (var (variable, value, _) in variablesBeforeStart.All)
            player.Variables.TryRestore(variable.Name, variable.Type, variable.Format(value));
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
    public void Play(string? name) => Live.TopLevel.Play(name);

    /// <summary>As <see cref="Play"/>, and it covers the zones too, until the next <see cref="Play"/> or change of the schedule.</summary>
    public void TakeOver(string name) => Live.TopLevel.Play(name ?? throw new ArgumentNullException(nameof(name)), takeover: true);

    /// <summary>One of its zones, once the show has been started.</summary>
    public LightZone Zone(string name) => Live.Player.FindZone(name ?? throw new ArgumentNullException(nameof(name))) is { } zone
        ? new(Live.Player, zone)
        : throw new ArgumentException($"The show has no zone named '{name}'.", nameof(name));

    /// <summary>A variable's value as a show file writes it: <c>0.5</c>, <c>#ff8800</c>, or its text.</summary>
    public string GetVariable(string name)
    {
        Variable variable = show.Variables.Find(name)
            ?? throw new ArgumentException($"The show has no variable named '{name}'.", nameof(name));
        return variable.Format(Variables.StateOf(variable).Value);
    }

    /// <summary>Sets a variable, before or after the start, to a value as a show file writes it.</summary>
    /// <exception cref="ArgumentException">The show has no such variable, or it cannot take that value.</exception>
    public void SetVariable(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        try
        {
            Variables.Set([new(name, value)]);
        }
        catch (BadInputException bad)
        {
            throw new ArgumentException(bad.Message);
        }
    }

    /// <inheritdoc cref="SetVariable(string, string)"/>
    public void SetVariable(string name, double value) => SetVariable(name, value.ToString(CultureInfo.InvariantCulture));

    /// <inheritdoc/>
    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        offline?.Renderer.Dispose();
        // A player owns its show.
        (live?.Player ?? (IDisposable)show).Dispose();
        live?.Drivers.Dispose();
        live?.Log.Dispose();
    }

    private static InvalidOperationException NotStarted() => new("Start the show first.");

    private ReadOnlySpan<byte> ValuesAt(TimeSpan time, string? name)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        RequireIdle();
        // A render has no past to glide from. The renderer keeps the snapshot that this fills.
        VariableSnapshot variables = variablesBeforeStart.At(TimeSpan.MaxValue);
        if (offline is null || offline.Value.Name != name)
        {
            Programme programme = name is null ? show.Default : Find(name);
            offline?.Renderer.Dispose();
            offline = (name, new OfflineRenderer(show, OfflinePlayback.WithoutSchedules(show, programme)) { Variables = variables });
        }
        try
        {
            return offline.Value.Renderer.ValuesAt(time);
        }
        catch (BadInputException failure)
        {
            throw new ShowException([new(failure.Place ?? new(show.File), failure.Message)], show.Context.Files.Paths);
        }
    }

    private Programme Find(string name) => show.Find(name) ?? throw LightZone.NoSuchProgramme(name);

    private void RequireIdle()
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        if (live is not null)
            throw new InvalidOperationException("The show has been started; load it again for a second use.");
    }

    private sealed record Running(CustomDriverFactory Drivers, QueuedLog Log, Player Player, LightZone TopLevel);
}
