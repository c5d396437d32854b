using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>The values that have names. A later <c>let</c> hides an earlier name from there on.</summary>
internal sealed class ShaderScope(ShaderInputs inputs)
{
    private static readonly OrderedDictionary<string, ShaderValue> Own = new()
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

    private readonly OrderedDictionary<string, ShaderValue> values = new(Own);

    /// <summary>Those that every shader has.</summary>
    public static IEnumerable<string> OwnNames => Own.Keys;

    public IEnumerable<string> Names => values.Keys.Concat(inputs.Names);

    public void Define(string name, ShaderValue value) => values[name] = value;

    /// <summary>Letter case is ignored, except to tell two names apart.</summary>
    public ShaderValue? Find(string name) =>
        values.GetValueOrDefault(name) ?? values.FirstOrDefault(known => Spelling.Same(known.Key, name)).Value ?? inputs.Find(name);
}
