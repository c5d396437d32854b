using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>The values that have names. A later <c>let</c> hides an earlier name from there on.</summary>
internal sealed class Scope
{
    private readonly OrderedDictionary<string, Value> values = new()
    {
        ["x"] = Operation.X.Of(),
        ["y"] = Operation.Y.Of(),
        ["z"] = Operation.Z.Of(),
        ["i"] = Operation.Index.Of(),
        ["n"] = Term.Count,
        ["t"] = Term.Time,
        ["pi"] = (Term)Math.PI,
        ["tau"] = (Term)Math.Tau,
        ["true"] = (Term)1,
        ["false"] = (Term)0,
    };

    public IEnumerable<string> Names => values.Keys;

    public void Define(string name, Value value) => values[name] = value;

    /// <summary>Letter case is ignored, except to tell two names apart.</summary>
    public Value? Find(string name) =>
        values.GetValueOrDefault(name) ?? values.FirstOrDefault(known => Spelling.Same(known.Key, name)).Value;
}
