using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Colours;

/// <summary>Colours as CSS writes them, and colour temperatures.</summary>
internal static partial class ColourText
{
    private static readonly Dictionary<string, Colour> Named = Enum.GetValues<System.Drawing.KnownColor>()
        .Select(System.Drawing.Color.FromKnownColor)
        .Where(known => !known.IsSystemColor)
        .ToDictionary(known => known.Name.ToLowerInvariant(), known => Colour.FromBytes(known.R, known.G, known.B, known.A));

    public static ValueParser<Colour> Parser { get; } = ScalarParsers.Word(new("color"), Parse);

    public static Colour Parse(string text)
    {
        string word = text.ToLowerInvariant();
        if (Named.TryGetValue(word.Replace("grey", "gray").Replace(" ", ""), out Colour named))
            return named;
        if (Hex().IsMatch(word))
            return word[0] == '#'
                ? FromHex(word[1..])
                : throw new BadInputException($"a hexadecimal colour starts with #; write \"#{text}\"");
        if (word is [.. var number, 'k'] && Quantities.TryNumber(number, out _))
            return Colour.FromKelvin(ParseKelvin(text));
        if (Function().Match(word) is { Success: true } call)
            return FromFunction(call.Groups[1].Value, call.Groups[2].Value.Split([',', ' ', '/'], StringSplitOptions.RemoveEmptyEntries));
        throw word.All(char.IsAsciiLetter)
            ? ScalarParsers.Unknown("colour", text, Named.Keys)
            : new BadInputException($"{Spelling.Quote(text)} is not a colour; "
                + "write it like orange, \"#ff8800\", \"rgb(255, 136, 0)\" or 2700K, quotes included");
    }

    /// <summary>As #rrggbb, or #rrggbbaa unless it is opaque.</summary>
    public static string ToHex(Colour colour)
    {
        float[] parts = colour.A < 1 ? [colour.R, colour.G, colour.B, colour.A] : [colour.R, colour.G, colour.B];
        return "#" + Convert.ToHexStringLower([.. parts.Select(part => (byte)MathF.Round(Math.Clamp(part, 0, 1) * 255))]);
    }

    /// <summary>A colour temperature, with or without its K.</summary>
    public static double ParseKelvin(string text)
    {
        if (!Quantities.TryNumber(text is [.. var number, 'k' or 'K'] ? number : text, out double kelvin))
            throw new BadInputException($"{Spelling.Quote(text)} is not a colour temperature; write one like 2700K");
        return kelvin is >= 1000 and <= 15_000
            ? kelvin
            : throw new BadInputException($"{Spelling.Quote(text)} is out of range; write 1000K to 15000K");
    }

    private static Colour FromHex(string digits)
    {
        byte[] parts = Convert.FromHexString(digits.Length <= 4 ? string.Concat(digits.Select(digit => $"{digit}{digit}")) : digits);
        return Colour.FromBytes(parts[0], parts[1], parts[2], parts.Length == 4 ? parts[3] : 255);
    }

    private static Colour FromFunction(string name, string[] parts)
    {
        if (parts.Length is not (3 or 4))
            throw new BadInputException(
                $"{name}() takes three values and perhaps an alpha, as in \"rgb(255, 136, 0)\" or \"hsl(32, 100%, 50%)\"");
        parts = [.. parts.Select(part => part == "none" ? "0" : part)];
        float alpha = parts.Length == 4 ? (float)Quantities.Fraction(parts[3]) : 1;
        if (name == "rgb")
            return new(Share(parts[0], 255), Share(parts[1], 255), Share(parts[2], 255), alpha);

        double hue = Degrees(parts[0]) / 30;
        float lightness = Share(parts[2], 100), reach = Share(parts[1], 100) * Math.Min(lightness, 1 - lightness);
        return new(Channel(0), Channel(8), Channel(4), alpha);

        float Channel(int offset)
        {
            double k = (((offset + hue) % 12) + 12) % 12;
            return lightness - (reach * (float)Math.Clamp(Math.Min(k - 3, 9 - k), -1, 1));
        }
    }

    private static double Degrees(string angle)
    {
        (string Name, double InTurn)[] units = [("deg", 360), ("°", 360), ("grad", 400), ("rad", Math.Tau), ("turn", 1), ("", 360)];
        var (name, inTurn) = units.First(unit => angle.EndsWith(unit.Name, StringComparison.Ordinal));
        return Quantities.Number(angle[..^name.Length], most: inTurn, name) % inTurn * (360 / inTurn);
    }

    private static float Share(string part, int whole) => part.EndsWith('%')
        ? (float)Quantities.Fraction(part)
        : Quantities.Number(part, whole) is >= 0 and var amount && amount <= whole
            ? (float)amount / whole
            : throw new BadInputException($"{Spelling.Quote(part)} is out of range; write 0 to {whole}, or a percentage");

    [GeneratedRegex("^(?:#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})|[0-9a-f]{6})$")]
    private static partial Regex Hex();

    [GeneratedRegex(@"^(rgb|hsl)a?\s*\((.*)\)$")]
    private static partial Regex Function();
}
