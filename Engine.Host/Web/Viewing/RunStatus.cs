using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Cascade.Core.Inputs;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;

namespace Cascade.Host.Web.Viewing;

/// <summary>A running show at one moment. It begins with the top level's members.</summary>
internal sealed record RunStatus(
    [property: Description("The scene, playlist or pattern; null while nothing plays.")] string? Playing,
    [property: Description("The scene that shows; within a playlist, its cue's.")] string? Scene,
    ActivationCause Cause,
    [property: Description("Null unless a playlist plays.")] CueStatus? Cue,
    [property: Description("The schedule's next change; null without one.")] NextChange? Next,
    [property: Description("The console's own, from 0 to 1.")] float Brightness,
    bool Blackout,
    [property: Description("Whether what plays covers the zones.")] bool Takeover,
    IReadOnlyDictionary<string, ZoneStatus> Zones,
    IReadOnlyDictionary<string, object> Variables,
    IReadOnlyDictionary<string, OutputStatus> Outputs,
    IReadOnlyDictionary<string, SupplyStatus> Supplies,
    IReadOnlyDictionary<string, InputStatus> Inputs,
    [property: Description("What is wrong besides the outputs.")] IReadOnlyList<Notice> Notices,
    [property: Description("Frames rendered since the start.")] long Frames,
    [property: Description("Changes whenever the show is loaded.")] string Edition)
{
    private static readonly ConditionalWeakTable<Show, string> Editions = [];

    [Description("In the answer to a request that controls the show: the members of its body that were ignored.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Ignored { get; init; }

    [Description("Absent while there is neither music nor a sound input.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SoundStatus? Sound { get; init; }

    public static RunStatus Of(Player player)
    {
        var top = ZoneStatus.Of(player.TopLevel);
        var outputs = player.Buses.SelectMany(bus => bus.Runners).OrderBy(runner => runner.Output.FrameStart)
            .ToDictionary(runner => runner.Output.Name, OutputStatus.Of);
        return new(
            top.Playing, top.Scene, top.Cause, top.Cue, top.Next, top.Brightness, top.Blackout,
            player.Zones.Count > 0 && player.TopLevel.Snapshot().Current.Takeover,
            player.Zones.ToDictionary(zone => zone.Zone.Name!, ZoneStatus.Of),
            VariableOutline.ValuesOf(player),
            outputs,
            player.Supplies.ToDictionary(divider => divider.Supply.Name, divider => SupplyStatus.Of(divider, outputs)),
            (player.Show.Extensions.Find<NetworkInputs>()?.All ?? []).ToDictionary(input => input.Name, input => input.Status),
            [.. player.Notices.Current.Select(notice => new Notice(notice.Subject, notice.Problem))],
            player.FramesDrawn,
            Editions.GetValue(player.Show, _ => Guid.NewGuid().ToString("N")))
        {
            Sound = SoundStatus.Of(player.Sound),
        };
    }
}

internal sealed record Notice(string Subject, string Problem);
