using System.Collections;
using System.Globalization;
using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Writing;

/// <summary>
/// Builds a mapping as one line of a show file: <c>{key: value, …}</c>. A value that is null or the usual one is left out.
/// </summary>
internal sealed class YamlFlowMapping : IEnumerable<KeyValuePair<string, object>>
{
    private readonly List<KeyValuePair<string, object>> entries = [];

    /// <summary>Text, a number, a switch, an enum's member, a point, a mapping, or a list of those.</summary>
    public static string Format(object value) => value switch
    {
        string text => YamlQuoting.QuotedIfNeeded(text),
        bool on => on ? "true" : "false",
        Enum member => Spelling.Of(member),
        Vector3 point => Format(point.Z == 0 ? new[] { point.X, point.Y } : [point.X, point.Y, point.Z]),
        YamlFlowMapping mapping => $"{{{string.Join(", ", mapping.Select(entry => $"{entry.Key}: {Format(entry.Value)}"))}}}",
        IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Format))}]",
        float number => Format(double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        _ => Quantities.Format(Math.Round(Convert.ToDouble(value, CultureInfo.InvariantCulture), 3) + 0.0),
    };

    /// <summary>A list of one is written as that one.</summary>
    public static object OneOrList<T>(IReadOnlyList<T> items) where T : notnull => items is [var only] ? only : items;

    public void Add(string key, object? value, object? usual = null)
    {
        if (value is not null && (usual is null || Format(value) != Format(usual)))
            entries.Add(new(key, value));
    }

    public void Add(YamlFlowMapping more) => entries.AddRange(more);

    public IEnumerator<KeyValuePair<string, object>> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => Format(this);
}
