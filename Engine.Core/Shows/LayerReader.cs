using System.Runtime.CompilerServices;
using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads layers for one rig. It owns their effects, those of a show that turns out to be invalid too.</summary>
internal sealed class LayerReader : IDisposable
{
    private readonly IReadOnlyList<EffectType> types;
    private readonly Rig rig;
    private readonly ShowExtensions extensions;
    private readonly ValueSchema maskSchema;
    private readonly List<IDisposable> owned = [];

    public LayerReader(IReadOnlyList<EffectType> types, Rig rig, ShowExtensions extensions)
    {
        this.types = types;
        this.rig = rig;
        this.extensions = extensions;
        maskSchema = MaskParser(TimeSpan.Zero).Schema;
        Parser = OfAnyEffect("layer", ReadLayer);
    }

    public ValueParser<Layer> Parser { get; }

    /// <summary>The warnings that each layer got for not suiting its pixels, such as text that is too tall.</summary>
    public ConditionalWeakTable<EffectInstance, Diagnostic[]> TargetWarnings { get; private init; } = [];

    /// <summary>What a layer without a target spans; null for the whole rig.</summary>
    private Canvas? DefaultCanvas { get; init; }

    /// <summary>Reads a layer again for a zone, during the load. Without a target it spans <paramref name="zone"/>.</summary>
    public Layer ReadCopy(Layer layer, Canvas zone) => ReadWith(layer.Written, zone) ?? throw BadInputException.AlreadyReported();

    /// <summary>Reads one more layer for a playing show. Its nodes belong to a load of their own, so the show's stays as it is.</summary>
    /// <exception cref="ShowException">The layer is invalid; nothing of it is kept.</exception>
    public Layer ReadAnother(YamlMapping written, Canvas? defaultCanvas = null)
    {
        Layer? layer = ReadWith(written, defaultCanvas);
        written.Diagnostics.ThrowIfErrors();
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

    private Layer? ReadWith(YamlMapping written, Canvas? defaultCanvas)
    {
        using var trial = new LayerReader(types, rig, extensions) { DefaultCanvas = defaultCanvas, TargetWarnings = TargetWarnings };
        int errorsBefore = written.Diagnostics.ErrorCount;
        Layer? layer = written.Read(trial.Parser)?.Value;
        if (written.Diagnostics.ErrorCount > errorsBefore)
            return null;
        lock (owned)
            owned.AddRange(trial.owned);
        trial.owned.Clear();
        return layer;
    }

    private ValueParser<T> OfAnyEffect<T>(string name, Func<SectionReader, EffectType, T?> read) where T : class =>
        NestedParsers.Variants<T>(
            name, [.. types.Select(type => new SectionVariant<T>("effect", type.Name, type.Help, section => read(section, type)))]);

    private Layer? ReadLayer(SectionReader section, EffectType type)
    {
        var timing = LayerTiming.Read(section);
        EffectInstance instance = ReadEffect(section, type, timing.Start);
        Fixture[]? target = section.Optional("target", GroupReader.Target(rig.Targets),
            "The outputs, fixtures or groups that it lights. Default: all.")?.Value;
        var opacity = instance.Parameters.Fraction("opacity", 1, "How much of it shows.");
        Blend blend = section.Get("blend", Blend.Parser, "normal", "How it combines with the layers below, by the CSS formulas.");
        Mask? mask = section.Optional("mask", new ValueParser<Mask>(maskSchema, node => MaskParser(timing.Start).Parse(node)),
            "Another effect: the layer shows only where that is bright.")?.Value;
        if (rig.Fixtures.Count == 0)
            return null;

        Canvas canvas = target is null ? DefaultCanvas ?? rig.Everything : rig.CanvasOf(target);
        Diagnostics diagnostics = section.Diagnostics;
        if (section.IsValid)
        {
            TargetWarnings.Add(
                instance, diagnostics.WarningsOf(() => diagnostics.Attempt(section.Place, () => Bind(canvas, instance, mask))));
        }
        bool isLeftOut = section.TryLeaveOut("The layer is left out until then");
        return section.IsValid ? new(instance, mask, canvas, timing, opacity, blend) { IsLeftOut = isLeftOut } : null;
    }

    private static Canvas Bind(Canvas canvas, EffectInstance instance, Mask? mask)
    {
        instance.Effect.Bind(canvas);
        mask?.Instance.Effect.Bind(canvas);
        return canvas;
    }

    private ValueParser<Mask> MaskParser(TimeSpan start) => OfAnyEffect("mask", (section, type) => new Mask(
        ReadEffect(section, type, start),
        section.Get("invert", ScalarParsers.Switch, "false", "Show the layer where the mask is dark instead.")));

    private EffectInstance ReadEffect(SectionReader section, EffectType type, TimeSpan start)
    {
        var instance = new EffectInstance(type, new EffectParameters(section, extensions, start));
        if (instance.Effect is IDisposable effect)
            owned.Add(effect);
        return instance;
    }
}
