using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Everything that a show may use and that the core does not know by itself.</summary>
internal sealed record ShowCatalogue(
    IReadOnlyList<EffectType> Effects, IReadOnlyList<OutputType> Outputs, IReadOnlyList<ExtensionReader> Parts)
{
    public OutputDefinitions? OutputDefinitions { get; init; }

    /// <summary>Of two effects with one name the later counts, so a new built-in effect never displaces a user's own.</summary>
    public static ShowCatalogue Of(params IReadOnlyList<Library> libraries) => new(
        [.. libraries.SelectMany(library => library.Effects).GroupBy(effect => effect.Name, Reading.Spelling.Comparer)
            .Select(named => named.Last())],
        [.. libraries.SelectMany(library => library.Outputs)],
        [.. libraries.SelectMany(library => library.Parts)])
    {
        OutputDefinitions = libraries.Select(library => library.OutputDefinitions).OfType<OutputDefinitions>().FirstOrDefault(),
    };
}
