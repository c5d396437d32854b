namespace Cascade.Core.Variables;

/// <summary>The value of each of a show's variables in one frame. The thread that draws fills it between frames.</summary>
internal sealed class VariableSnapshot(VariableTable table)
{
    private readonly VariableValue[] values = [.. table.All.Select(variable => variable.Initial)];

    public VariableValue this[Variable variable]
    {
        get => values[variable.Index];
        set => values[variable.Index] = value;
    }
}
