using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Polling;
using Cascade.Host.Running;
using Cascade.Host.SavedState;
using Cascade.Host.Triggers;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web;

/// <summary>What lets people and other programs steer a running show. A run that has none of it pays for none of it.</summary>
internal sealed class RemoteControls : IDisposable
{
    private readonly RunContext run;
    private readonly StateFile? stateFile;
    private readonly Lock gate = new();
    private StateSaver? saver;
    private MqttSettings? settings;
    private IDisposable? bridge;
    private bool isDisposed;

    private RemoteControls(RunContext run, bool hasConsole, bool restoreChoice)
    {
        this.run = run;
        stateFile = StateFile.For(Player.Show.File, run.IsSimulated, run.Environment.Variable);
        if (stateFile is not null && (hasConsole || HasLastingControls(Player.Show)))
        {
            SavedChoices? stored = stateFile.Read(run.Log);
            SavedChoices? wanted = restoreChoice || stored is null ? stored : stored with { Play = null };
            if (wanted?.Restore(Player, run.Clock.GetUtcNow()) is [_, ..] restored)
                run.Log.Info($"as before the restart: {string.Join(", ", restored)}");
            saver = new StateSaver(Player, stateFile, stored, run.Clock);
        }
        Follow(Player.Show);
        Player.ShowReplaced += Follow;
    }

    private Player Player => run.Player;

    /// <summary>
    /// Called before any output is opened. <paramref name="web"/> is null without <c>--web</c>, and empty for the default address.
    /// </summary>
    public static IEnumerable<IDisposable> Start(RunContext run, string? web, bool restoreChoice, bool keepsGoing = false)
    {
        AccessRules? access = null;
        try
        {
            access = web is null ? null : AccessRules.Of(web, run.Environment.Variable);
        }
        catch (BadInputException bad) when (keepsGoing)
        {
            run.Player.Notices.Report(RetryingWebConsole.Notice, bad.Message);
        }
        yield return new RemoteControls(run, hasConsole: web is not null, restoreChoice);
        if (access is not null)
            yield return keepsGoing ? new Poller(new RetryingWebConsole(run, access), run.Player.Context) : new WebConsole(run, access);
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            bridge?.Dispose();
            saver?.Dispose();
        }
    }

    // A show that only has motion sensors and switches starts afresh, and writes nothing to the card.
    private static bool HasLastingControls(Show show) => show.Extensions.Find<MqttSettings>() is not null
        || show.Extensions.Find<NameTable<Trigger>>()?.Valid.Any(trigger => trigger.Value is { Dims: true } or { Sets: [_, ..] }) == true;

    // An edit may add, change or remove the broker. Called on the thread that replaced the show.
    private void Follow(Show show)
    {
        MqttSettings? wanted = show.Extensions.Find<MqttSettings>();
        lock (gate)
        {
            if (isDisposed)
                return;
            // What an earlier run stored is not restored this late, and has to be replaced.
            if (stateFile is not null && HasLastingControls(show))
                saver ??= new StateSaver(Player, stateFile, stateFile.Read(run.Log), run.Clock);
            if (wanted == settings)
                return;
            bridge?.Dispose();
            bridge = null;
            settings = wanted;
            if (wanted is null)
                return;
            if (run.IsSimulated)
                run.Log.Info("mqtt: not connected, since --simulate sends no packet");
            else
                bridge = MqttBridge.Start(run, wanted);
        }
    }
}
