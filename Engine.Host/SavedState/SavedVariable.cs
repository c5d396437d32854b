using Cascade.Core.Playback;

namespace Cascade.Host.SavedState;

/// <summary>A variable that somebody has set, as it is stored. <c>Type</c> keeps a value from a later variable of the same name.</summary>
internal sealed record SavedVariable(string Type, string Value)
{
    /// <summary>By name; null if nobody has set any.</summary>
    public static Dictionary<string, SavedVariable>? AllOf(LiveVariables variables)
    {
        var set = variables.All.Where(state => state.Source == VariableSource.Person).ToDictionary(
            state => state.Variable.Name, state => new SavedVariable(state.Variable.Type, state.Variable.Format(state.Value)));
        return set.Count > 0 ? set : null;
    }
}
