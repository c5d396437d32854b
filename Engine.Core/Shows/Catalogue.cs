using Cascade.Core.Effects;
using Cascade.Core.Outputs;

namespace Cascade.Core.Shows;

/// <summary>Everything that a show may use and that the core does not know by itself.</summary>
internal sealed record Catalogue(IReadOnlyList<EffectType> Effects, IReadOnlyList<OutputType> Outputs, IReadOnlyList<PartReader> Parts);
