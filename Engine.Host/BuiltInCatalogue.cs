using Cascade.Core.Shows;
using Cascade.Effects;
using Cascade.Host.Unattended;
using Cascade.Host.Web;
using Cascade.Outputs;

namespace Cascade.Host;

/// <summary>Everything that the <c>cascade</c> command lets a show use.</summary>
internal static class BuiltInCatalogue
{
    public static ShowCatalogue Catalogue { get; } =
        ShowCatalogue.Of(BuiltInEffects.Library, BuiltInOutputs.Library, new() { Parts = [.. BackgroundServices.Parts, .. RemoteControls.Parts] });

    public static ShowReader Reader { get; } = new(Catalogue);
}
