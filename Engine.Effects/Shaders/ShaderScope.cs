using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>The values that have names. A later <c>let</c> hides an earlier name from there on.</summary>
internal sealed class ShaderScope
{
    private readonly OrderedDictionary<string, ShaderValue> values = new()
    {
        ["x"] = ShaderOperation.X.Of(),
        ["y"] = ShaderOperation.Y.Of(),
        ["z"] = ShaderOperation.Z.Of(),
        ["i"] = ShaderOperation.Index.Of(),
        ["n"] = ShaderTerm.Count,
        ["t"] = ShaderTerm.Time,
        ["pi"] = (ShaderTerm)Math.PI,
        ["tau"] = (ShaderTerm)Math.Tau,
        ["true"] = (ShaderTerm)1,
        ["false"] = (ShaderTerm)0,
    };

    public IEnumerable<string> Names => values.Keys;

    public void Define(string name, ShaderValue value) => values[name] = value;

    /// <summary>Letter case is ignored, except to tell two names apart.</summary>
    public ShaderValue? Find(string name) =>
        values.GetValueOrDefault(name) ?? values.FirstOrDefault(known => Spelling.Same(known.Key, name)).Value;
}
