using System.ComponentModel;
using Cascade.Core.Playback;
using Cascade.Host.Running;

namespace Cascade.Host.Web.Forms;

internal sealed record AdjustRequest(
    string Scene,
    [property: Description("From 1, bottom first.")] int Layer,
    string Parameter,
    [property: Description("As in a show file, without quotes; null for the default.")] string? Value);

/// <summary>The console's view of the playing show's layers, and its changes to them.</summary>
internal sealed class LayerAdjuster(RunContext run)
{
    public SceneControls Describe(string scene) => SceneControls.Of(run.Player.Show.SceneNamed(scene));

    public SceneControls Adjust(AdjustRequest change)
    {
        run.Player.Adjust(new(change.Scene, change.Layer, change.Parameter, change.Value));
        return Describe(change.Scene);
    }
}
