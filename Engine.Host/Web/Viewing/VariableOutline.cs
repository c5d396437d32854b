using System.ComponentModel;
using Cascade.Core.Playback;
using Cascade.Core.Variables;

namespace Cascade.Host.Web.Viewing;

/// <summary>What a control for a variable needs to know.</summary>
internal sealed record VariableOutline(string Name, [property: Description("number, color or text.")] string Type, double? Min, double? Max)
{
    public static VariableOutline Of(Variable variable) =>
        new(variable.Name, variable.Type, (variable as NumberVariable)?.Min, (variable as NumberVariable)?.Max);

    /// <summary>A number as a number, and the others as text. During a glide, the value at its end.</summary>
    public static IReadOnlyDictionary<string, object> ValuesOf(IShowControl control) => control.Variables.All.ToDictionary(
        state => state.Variable.Name,
        object (state) => state.Variable is NumberVariable ? state.Shown.Number : state.Variable.Format(state.Shown));
}
