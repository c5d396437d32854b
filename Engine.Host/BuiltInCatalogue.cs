using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Effects;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;
using Cascade.Outputs;

namespace Cascade.Host;

/// <summary>Everything that the <c>cascade</c> command lets a show use.</summary>
internal static class BuiltInCatalogue
{
    public static ShowCatalogue Catalogue { get; } = Library.CatalogueOf(BuiltInEffects.Library, BuiltInOutputs.Library, new()
    {
        Readers = [TriggerReader.ReadAll, (show, _) => LightSensor.ReadAll(show), (show, _) => MqttSettings.Read(show)],
    });

    public static ShowReader Reader { get; } = new(Catalogue);
}
