using Cascade.Core.Reading;
using Cascade.Core.Variables;

namespace Cascade.Host.Commands;

/// <summary>What <c>check</c> says of a show's variables: what can be set, and to what.</summary>
internal static class VariableReport
{
    /// <summary>By name.</summary>
    public static Dictionary<string, Row> Rows(VariableTable variables) => variables.All.ToDictionary(variable => variable.Name, RowOf);

    public static void Write(VariableTable variables, TextWriter output)
    {
        if (variables.All.Count == 0)
            return;
        output.WriteLine();
        TextTable.Write(output, ["variable", "type", "range", "glide", "first value"], variables.All.Select(variable => new[]
        {
            variable.Name, variable.Type,
            variable is NumberVariable number ? $"{Quantities.Format(number.Min)} to {Quantities.Format(number.Max)}" : "",
            variable.Glide > TimeSpan.Zero ? Quantities.Format(variable.Glide) : "",
            variable.Format(variable.Initial),
        }));
    }

    private static Row RowOf(Variable variable) => variable is NumberVariable number
        ? new(number.Type, number.Initial.Number, number.Min, number.Max, number.Glide.TotalSeconds)
        : new(variable.Type, variable.Format(variable.Initial), Min: null, Max: null, variable.Glide.TotalSeconds);

    internal sealed record Row(string Type, object Value, double? Min, double? Max, double GlideSeconds);
}
