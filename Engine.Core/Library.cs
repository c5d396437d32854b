using System.Numerics;
using Cascade.Core.Custom;
using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Core;

/// <summary>Effects or outputs that a <see cref="LightShow"/> may use.</summary>
public sealed class Library
{
    internal Library()
    {
    }

    internal IReadOnlyList<EffectType> Effects { get; init; } = [];

    internal IReadOnlyList<OutputType> Outputs { get; init; } = [];

    internal OutputDefinitions? OutputDefinitions { get; init; }

    internal IReadOnlyList<ExtensionReader> Readers { get; init; } = [];

    /// <summary>Opens this library's outputs, simulated if given true.</summary>
    internal Func<bool, IDriverFactory>? OpenDevices { get; init; }

    /// <summary>An effect of your own, which a layer picks with <c>effect: name</c>.</summary>
    /// <param name="name">Its name in a show.</param>
    /// <param name="colourAt">
    /// Red, green and blue from 0 to 1, for a position (0 to 1 across the layer's target on each axis) and the layer's time in seconds.
    /// Several threads may call it at once.
    /// </param>
    public static Library OfEffect(string name, Func<Vector3, double, Vector3> colourAt)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(colourAt);
        return new() { Effects = [new(name, EffectCategory.Content, "Drawn by the playing program.", _ => new DelegateEffect(colourAt))] };
    }

    /// <summary>An effect of your own with parameters and transparency, which paints a vector of pixels at a time.</summary>
    /// <param name="name">Its name in a show.</param>
    /// <param name="help">One sentence about it, for the schema.</param>
    /// <param name="create">Makes it for a layer. It is also called without a show, to learn its keys.</param>
    /// <exception cref="ArgumentException">It declares a key twice, one that every layer has, or an invalid default.</exception>
    public static Library OfEffect(string name, string help, Func<ParameterReader, CustomEffect> create)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(help);
        ArgumentNullException.ThrowIfNull(create);
        var type = new EffectType(name, EffectCategory.Content, help, parameters => new CustomEffectAdapter(create(new(parameters))));
        try
        {
            using var layers = new LayerReader([type], new Rig([], [], new()), ShowExtensions.None);
            _ = ((VariantsSchema)layers.Parser.Schema).Variants[0].Keys();
        }
        catch (Exception error) when (error is BadInputException or InvalidOperationException)
        {
            throw new ArgumentException($"The parameters of '{name}' are wrong: {error.Message}", nameof(create), error);
        }
        return new() { Effects = [type] };
    }

    /// <summary>Your program's own frames as an effect, which a layer picks with <c>effect: name</c>.</summary>
    public static Library OfFeed(string name, PixelFeed feed)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(feed);
        return new() { Effects = [new(name, EffectCategory.Content, "Frames from the playing program.", _ => new FeedEffect(feed))] };
    }

    /// <summary>A driver of your own, which an output picks with <c>chip: name</c>.</summary>
    /// <param name="name">Its name in a show.</param>
    /// <param name="help">One sentence about it, for the schema.</param>
    /// <param name="open">
    /// Opens one output, on that output's thread; never in a simulation. The message of an exception becomes the output's problem.
    /// </param>
    public static Library OfOutput(string name, string help, Func<OutputSettings, ICustomOutput> open)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(help);
        ArgumentNullException.ThrowIfNull(open);
        return new() { Outputs = [CustomOutputLink.TypeOf(name, help, open)] };
    }

    /// <summary>Of two effects with one name the later counts, so a new built-in effect never displaces a user's own.</summary>
    internal static ShowCatalogue CatalogueOf(params IReadOnlyList<Library> libraries) => new(
        [.. libraries.SelectMany(library => library.Effects).GroupBy(effect => effect.Name, Spelling.Comparer)
            .Select(named => named.Last())],
        [.. libraries.SelectMany(library => library.Outputs)],
        [.. libraries.SelectMany(library => library.Readers)])
    {
        OutputDefinitions = libraries.Select(library => library.OutputDefinitions).OfType<OutputDefinitions>().FirstOrDefault(),
    };
}
