using System.ComponentModel;
using System.Runtime.CompilerServices;
using Cascade.Core.Compositing;
using Cascade.Core.Inputs;
using Cascade.Core.Playback;
using Cascade.Core.Shows;

namespace Cascade.Host.Web.Viewing;

/// <summary>A running show at one moment.</summary>
internal sealed record RunStatus(
    [property: Description("The scene, playlist or pattern; null while nothing plays.")] string? Playing,
    [property: Description("The scene that shows; within a playlist, its cue's.")] string? Scene,
    ActivationCause Cause,
    [property: Description("Null unless a playlist plays.")] CueStatus? Cue,
    [property: Description("The schedule's next change; null without one.")] NextChange? Next,
    [property: Description("The console's own, from 0 to 1.")] float Brightness,
    bool Blackout,
    IReadOnlyDictionary<string, OutputStatus> Outputs,
    IReadOnlyDictionary<string, SupplyStatus> Supplies,
    IReadOnlyDictionary<string, InputStatus> Inputs,
    [property: Description("What is wrong besides the outputs.")] IReadOnlyList<Notice> Notices,
    [property: Description("Frames rendered since the start.")] long Frames,
    [property: Description("Changes whenever the show is loaded.")] string Edition)
{
    private static readonly ConditionalWeakTable<Show, string> Editions = [];

    public static RunStatus Of(Player player)
    {
        ZoneSnapshot top = player.TopLevel.Snapshot();
        Activation activation = top.Current;
        var outputs = player.Buses.SelectMany(bus => bus.Runners).OrderBy(runner => runner.Output.FrameStart)
            .ToDictionary(runner => runner.Output.Name, OutputStatus.Of);
        return new(
            NameOf(activation.Programme),
            NameOf(top.Scene),
            activation.Cause,
            activation.Programme is Playlist playlist ? CueOf(playlist, top.Time) : null,
            top.NextChange is var (at, play) ? new(at, play) : null,
            player.TopLevel.Dimmer.Brightness,
            player.TopLevel.Dimmer.Blackout,
            outputs,
            player.Supplies.ToDictionary(divider => divider.Supply.Name, divider => SupplyStatus.Of(divider, outputs)),
            (player.Show.Extensions.Find<NetworkInputs>()?.All ?? []).ToDictionary(input => input.Name, input => input.Status),
            [.. player.Notices.Current.Select(notice => new Notice(notice.Subject, notice.Problem))],
            player.FramesDrawn,
            Editions.GetValue(player.Show, _ => Guid.NewGuid().ToString("N")));
    }

    private static string? NameOf(Programme programme) => programme == Core.Compositing.Scene.Dark ? null : programme.Name;

    private static CueStatus? CueOf(Playlist playlist, TimeSpan time) => playlist.At(time) is var (cue, within, _)
        ? new(Math.Round(within.TotalSeconds, 3), cue.Length.TotalSeconds, NameOf(playlist.SceneAt(time - within + cue.Length)))
        : null;
}

internal sealed record CueStatus(
    [property: Description("Seconds.")] double Elapsed,
    [property: Description("Seconds.")] double Length,
    [property: Description("The scene of the cue after it; null at the end.")] string? Next);

internal sealed record NextChange(DateTimeOffset At, [property: Description("Null for dark.")] string? Play);

internal sealed record Notice(string Subject, string Problem);
