using Cascade.Core.Shows;
using Cascade.Effects;
using Cascade.Host.Unattended;
using Cascade.Host.Web;
using Cascade.Outputs;

namespace Cascade.Host;

/// <summary>Everything that the <c>cascade</c> command lets a show use.</summary>
internal static class BuiltIn
{
    public static Catalogue Catalogue { get; } =
        Catalogue.Of(BuiltInEffects.Library, BuiltInOutputs.Library, new() { Parts = [.. Attendants.Parts, .. Remote.Parts] });

    public static ShowReader Reader { get; } = new(Catalogue);
}
