using Cascade.Core.Compositing;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Another value for one key of a layer, which holds until the show file is edited.</summary>
/// <param name="Scene">The scene's name.</param>
/// <param name="Layer">From 1, bottom first.</param>
/// <param name="Key">Any but <c>effect</c>, on which the others depend.</param>
/// <param name="Value">As in a show file, without quotes; null for the default.</param>
internal sealed record LayerAdjustment(string Scene, int Layer, string Key, string? Value)
{
    public static IEnumerable<KeyDeclaration> KeysOf(Layer layer) =>
        layer.Instance.Parameters.Section.Declarations.Where(key => key.Name != "effect");

    public bool HasSameTarget(LayerAdjustment other) =>
        Spelling.Same(Scene, other.Scene) && Layer == other.Layer && Spelling.Same(Key, other.Key);

    /// <summary>The layer's keys with this one changed, for a load of their own.</summary>
    /// <exception cref="BadInputException">The layer has no such key, or the value is not YAML.</exception>
    public YamlMapping Rewrite(Layer layer, LoadContext context)
    {
        KeyDeclaration key = ScalarParsers.Pick("parameter", Key, KeysOf(layer), each => each.Name);
        YamlMapping written = layer.Written.In(context);
        if (Value is null)
            return written with { Entries = [.. written.Entries.Where(entry => !Spelling.Same(entry.Key.Text, key.Name))] };

        YamlFileText document = written.Document with { Text = Value };
        // Brackets mean a list or keyframes, except in text, where they are just letters.
        bool isNested = Value.TrimStart() is ['[' or '{', ..] && key.Schema is not ScalarSchema { Type: "text" };
        var plain = new YamlScalar(document, written.Place, Value, Start: 0);
        return written.With([new(plain with { Text = key.Name }, isNested ? YamlReader.Parse(document) : plain)]);
    }
}
