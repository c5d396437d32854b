using Cascade.Core.Variables;

namespace Cascade.Core.Timeline;

/// <summary>What a parameter can follow, and a shader can read, by name.</summary>
internal sealed class FollowSources(VariableTable variables)
{
    public VariableTable Variables => variables;

    public IEnumerable<string> Names => variables.Names;

    public NumberInput? FindNumber(string name) => variables.Find(name) is NumberVariable number ? new VariableInput(number) : null;

    public ColourVariable? FindColour(string name) => variables.Find(name) as ColourVariable;
}
