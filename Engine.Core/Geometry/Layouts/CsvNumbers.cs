using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>Reads a table's coordinates. Only all of them together tell whether a comma or a point marks decimals or thousands.</summary>
internal sealed class CsvNumbers
{
    // The first cell of each sort. A decimal mark is one that cannot mark thousands.
    private Located<string>? point, comma, decimalPoint, decimalComma, bare;

    public double Read(Located<string> cell, char separator)
    {
        string text = cell.Value;
        double value = Quantities.TryNumber(text, out double number) ? number : Quantities.Number(text);
        // Semicolons separate the cells where the comma is the decimal mark.
        if (text.Contains('.'))
        {
            point ??= cell;
            decimalPoint ??= separator != ';' || !Quantities.CouldMarkThousands(text.Replace('.', ',')) ? cell : null;
        }
        else if (text.Contains(','))
        {
            comma ??= cell;
            decimalComma ??= separator == ';' || !Quantities.CouldMarkThousands(text) ? cell : null;
        }
        else if (Math.Abs(value) >= 10)
        {
            bare ??= cell;
        }
        return value;
    }

    public void RefuseIfAmbiguous()
    {
        if (comma is not null && point is not null)
            Refuse(comma, $"{Spelling.Quote(comma.Value)} has a comma, {Spelling.Quote(point.Value)} on line {point.Place.Line} a point");
        if (comma is not null && decimalComma is null)
            Refuse(comma, $"the comma in {Spelling.Quote(comma.Value)} could mark thousands or decimals");
        if (point is not null && decimalPoint is null && bare is not null)
            Refuse(point, $"beside {Spelling.Quote(bare.Value)}, the point in {Spelling.Quote(point.Value)} could mark thousands");
    }

    private static void Refuse(Located<string> cell, string why) =>
        throw new BadInputException($"{why}; write every number with a decimal point, and no mark between thousands", cell.Place);
}
