using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Everything that a show may use and that the core does not know by itself.</summary>
internal sealed record ShowCatalogue(
    IReadOnlyList<EffectType> Effects, IReadOnlyList<OutputType> Outputs, IReadOnlyList<ExtensionReader> Readers)
{
    public OutputDefinitions? OutputDefinitions { get; init; }
}
