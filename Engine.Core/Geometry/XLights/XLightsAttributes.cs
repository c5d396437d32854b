using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Core.Geometry.XLights;

/// <summary>The attributes of an element of an xLights file. One that is missing or empty has its default.</summary>
internal sealed class XLightsAttributes(XmlTag tag)
{
    public XmlTag Tag => tag;

    /// <summary>The wire enters on the left.</summary>
    public bool FromLeft => !Is("Dir", "R");

    /// <summary>The wire enters at the bottom.</summary>
    public bool FromBottom => Text("StartSide") is null || Is("StartSide", "B");

    public string? Text(string name) => tag.Attributes.GetValueOrDefault(name)?.Value.Trim() is { Length: > 0 } text ? text : null;

    public bool Is(string name, string value) => Spelling.Same(Text(name) ?? "", value);

    public bool IsOn(string name) => Is(name, "true") || Is(name, "1");

    public float Number(string name, float usual = 0) => Text(name) is { } text ? Read(name, () => NumberIn(text) ?? usual) : usual;

    /// <summary>A list with commas.</summary>
    public float[] Numbers(string name) => Read<float[]>(name, () =>
        [.. (Text(name) ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(text => NumberIn(text) ?? 0)]);

    /// <summary>A list of numbers of pixels, without any that are 0.</summary>
    public int[] Counts(string name) =>
        Read<int[]>(name, () => [.. Numbers(name).Select(CountOf).Where(count => count != 0)]);

    /// <summary>One of a model's three counts, which older files call <c>parm1</c> to <c>parm3</c>.</summary>
    public int Parameter(string name, int parm, int least = 1) => Count(Text(name) is null ? $"parm{parm}" : name, least);

    public int Count(string name, int least) => Read(name, () => Math.Max(CountOf(Number(name, least)), least));

    /// <summary>Points an error in <paramref name="read"/> at the attribute.</summary>
    public T Read<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException bad) when (bad.Place is null)
        {
            throw new BadInputException($"in {name}, {bad.Message}", tag.Attributes.GetValueOrDefault(name)?.Place ?? tag.Place);
        }
    }

    private static int CountOf(float number) => (int)ScalarParsers.InRange(number, -Limits.Pixels, Limits.Pixels);

    // xLights saves nan, -nan(ind) and inf for a model that was dragged to nothing, and a decimal comma in some languages.
    private static float? NumberIn(string text) =>
        text.Contains("nan", StringComparison.OrdinalIgnoreCase) || text.Contains("inf", StringComparison.OrdinalIgnoreCase)
            ? null
            : CoordinateParsers.InRange(Quantities.Number(text.Replace(',', '.')));
}
