using Cascade.Core.Reading;
using Cascade.Core.Variables;

namespace Cascade.Effects.Shaders;

/// <summary>The variables and other inputs of a frame that a shader may name. A name's hyphens are left out, or written as _.</summary>
internal sealed class ShaderInputs(FollowSources sources)
{
    private readonly Dictionary<string, ShaderValue> used = new(Spelling.Comparer);

    public IEnumerable<string> Names => sources.Names.Select(name => WithoutGaps(name, ""));

    public ShaderValue? Find(string written)
    {
        if (NameOf(written) is not { } name)
            return null;
        if (!used.ContainsKey(name) && ValueOf(name) is { } value)
            used[name] = value;
        return used.GetValueOrDefault(name);
    }

    public bool IsText(string written) => NameOf(written) is { } name && sources.Variables.Find(name) is TextVariable;

    private static string WithoutGaps(string name, string filler) => name.Replace("-", filler).Replace(" ", filler);

    private string? NameOf(string written) => sources.Names.FirstOrDefault(name => Spelling.Same(name, written))
        ?? sources.Names.FirstOrDefault(name =>
            Spelling.Same(WithoutGaps(name, ""), written) || Spelling.Same(WithoutGaps(name, "_"), written));

    private ShaderValue? ValueOf(string name) =>
        sources.FindNumber(name) is { } number ? new(ShaderTerm.Of(number))
        : sources.FindColour(name) is { } colour ? new([.. Enumerable.Range(0, 4).Select(at => ShaderTerm.Of(new Channel(colour, at)))])
        : null;

    /// <summary>Red, green, blue or alpha, from 0.</summary>
    private sealed record Channel(ColourVariable Variable, int Index) : NumberInput(0, 1)
    {
        public override double Read(in FrameContext frame)
        {
            Colour colour = frame.ValueOf(Variable).Colour;
            return Index switch { 0 => colour.R, 1 => colour.G, 2 => colour.B, _ => colour.A };
        }
    }
}
