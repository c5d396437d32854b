using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads layers for one rig. It owns their effects, those of a show that turns out to be faulty too.</summary>
internal sealed class LayerReader : IDisposable
{
    private readonly IReadOnlyList<EffectType> types;
    private readonly Rig rig;
    private readonly Parts parts;
    private readonly Form maskForm;
    private readonly List<IDisposable> owned = [];

    public LayerReader(IReadOnlyList<EffectType> types, Rig rig, Parts parts)
    {
        (this.types, this.rig, this.parts) = (types, rig, parts);
        maskForm = MaskKind(TimeSpan.Zero).Form;
        Kind = OfAnyEffect("layer", ReadLayer);
    }

    public Kind<Layer> Kind { get; }

    /// <summary>Reads one more layer for a playing show. Its nodes bring their own findings, so the show's stay as they are.</summary>
    /// <exception cref="ShowException">The layer is faulty; nothing of it is kept.</exception>
    public Layer ReadAnother(Mapping written)
    {
        using var trial = new LayerReader(types, rig, parts);
        Layer? layer = written.Read(trial.Kind)?.Value;
        written.Findings.ThrowIfFaulty();
        lock (owned)
            owned.AddRange(trial.owned);
        trial.owned.Clear();
        return layer!;
    }

    /// <summary>Disposes the effects of a layer that will not be drawn again.</summary>
    public void Release(Layer layer)
    {
        layer.ForgetFailure();
        lock (owned)
        {
            foreach (IDisposable effect in layer.Effects.OfType<IDisposable>().Where(owned.Remove))
                effect.Dispose();
        }
    }

    public void Dispose()
    {
        lock (owned)
        {
            owned.ForEach(effect => effect.Dispose());
            owned.Clear();
        }
    }

    private Kind<T> OfAnyEffect<T>(string name, Func<Section, EffectType, T?> read) where T : class =>
        Nested.Variants<T>(name, [.. types.Select(type => new Variant<T>("effect", type.Name, type.Help, section => read(section, type)))]);

    private Layer? ReadLayer(Section section, EffectType type)
    {
        var window = Window.Read(section);
        Pattern pattern = ReadPattern(section, type, window.Start);
        Fixture[]? target =
            section.Optional("target", Groups.Target(rig.Targets), "The outputs, fixtures or groups that it lights. Default: all.")?.Value;
        var opacity = pattern.Parameters.Fraction("opacity", 1, "How much of it shows.");
        Blend blend = section.Get("blend", Blend.Kind, "normal", "How it combines with the layers below, by the CSS formulas.");
        Mask? mask = section.Optional("mask", new Kind<Mask>(maskForm, node => MaskKind(window.Start).Parse(node)),
            "Another effect: the layer shows only where that is bright.")?.Value;
        if (!section.IsSound || rig.Fixtures.Count == 0)
            return null;

        Canvas canvas = target is null ? rig.Everything : rig.CanvasOf(target);
        pattern.Effect.Bind(canvas);
        mask?.Pattern.Effect.Bind(canvas);
        return new(pattern, mask, canvas, window, opacity, blend);
    }

    private Kind<Mask> MaskKind(TimeSpan start) => OfAnyEffect("mask", (section, type) => new Mask(
        ReadPattern(section, type, start),
        section.Get("invert", Kinds.Switch, "false", "Show the layer where the mask is dark instead.")));

    private Pattern ReadPattern(Section section, EffectType type, TimeSpan start)
    {
        var pattern = new Pattern(type, new Parameters(section, parts, start));
        if (pattern.Effect is IDisposable effect)
            owned.Add(effect);
        return pattern;
    }
}
