using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Running;
using Cascade.Host.SavedState;

namespace Cascade.Host.Web;

/// <summary>What lets people and other programs steer a running show. A run that has none of it pays for none of it.</summary>
internal sealed class Remote : IDisposable
{
    private readonly Performance performance;
    private readonly StateFile? stateFile;
    private readonly Lock gate = new();
    private StateKeeper? keeper;
    private MqttSettings? settings;
    private IDisposable? bridge;
    private bool isDisposed;

    private Remote(Performance performance, bool hasConsole, bool restoreChoice)
    {
        this.performance = performance;
        stateFile = StateFile.For(Player.Show.File, performance.IsSimulated, performance.Surroundings.Variable);
        if (stateFile is not null && (hasConsole || Player.Show.Parts.Find<MqttSettings>() is not null))
        {
            Choices? stored = stateFile.Read(performance.Log);
            Choices? wanted = restoreChoice || stored is null ? stored : stored with { Play = null };
            if (wanted?.Restore(Player, DateTimeOffset.UtcNow) is [_, ..] restored)
                performance.Log($"as before the restart: {string.Join(", ", restored)}");
            keeper = new StateKeeper(Player, stateFile, stored, TimeProvider.System);
        }
        Follow(Player.Show);
        Player.ShowReplaced += Follow;
    }

    public static IReadOnlyList<PartReader> Parts { get; } = [(show, _) => MqttSettings.Read(show)];

    private Player Player => performance.Player;

    /// <summary>
    /// Called before any output is opened. <paramref name="web"/> is null without <c>--web</c>, and empty for the default address.
    /// </summary>
    public static IEnumerable<IDisposable> Start(Performance performance, string? web, bool restoreChoice)
    {
        Access? access = web is null ? null : Access.Of(web, performance.Surroundings.Variable(Access.TokenVariable));
        yield return new Remote(performance, hasConsole: access is not null, restoreChoice);
        if (access is not null)
            yield return new WebConsole(performance, access);
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            bridge?.Dispose();
            keeper?.Dispose();
        }
    }

    // An edit may add, change or remove the broker.
    private void Follow(Show show)
    {
        MqttSettings? wanted = show.Parts.Find<MqttSettings>();
        lock (gate)
        {
            if (isDisposed || wanted == settings)
                return;
            bridge?.Dispose();
            (bridge, settings) = (null, wanted);
            if (wanted is null)
                return;
            // What an earlier run stored is not restored this late, and has to be replaced.
            keeper ??= stateFile is null ? null : new StateKeeper(Player, stateFile, stateFile.Read(performance.Log), TimeProvider.System);
            if (performance.IsSimulated)
                performance.Log("mqtt: not connected, since --simulate sends no packet");
            else
                bridge = Bridge.Start(performance, wanted);
        }
    }
}
