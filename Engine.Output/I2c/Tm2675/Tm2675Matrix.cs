using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>An LED that a fixture uses. <c>Pixel</c> counts from 0 within the fixture.</summary>
internal sealed record MatrixLed(int Channel, Fixture Fixture, int Pixel, char Letter);

/// <summary>The LEDs of a TM2675. Channel <c>16 × row + column</c> lies between SW(row + 1) and CS(column + 1).</summary>
internal static class Tm2675Matrix
{
    public const int Rows = 9, Columns = 16, Leds = Rows * Columns;

    /// <summary>The numbers of the two pins that a channel's LED lies between, from 1.</summary>
    public static (int Sw, int Cs) PinsOf(int channel) => ((channel / Columns) + 1, (channel % Columns) + 1);

    public static int Width(ColourAxis colours, int letters) => colours == ColourAxis.Rows ? Columns : Columns / letters;

    /// <summary>The channel of each letter of each pixel, row by row. Rows or columns that are left over stay unused.</summary>
    public static int[] Channels(ColourAxis colours, int letters) =>
    [
        .. from y in Enumerable.Range(0, colours == ColourAxis.Rows ? Rows / letters : Rows)
           from x in Enumerable.Range(0, Width(colours, letters))
           from letter in Enumerable.Range(0, letters)
           select colours == ColourAxis.Rows ? (((y * letters) + letter) * Columns) + x : (y * Columns) + (x * letters) + letter,
    ];

    public static IEnumerable<MatrixLed> LedsOf(IEnumerable<Fixture> fixtures, ChannelOrder order, ChannelMap map) =>
        from fixture in fixtures
        from pixel in Enumerable.Range(0, fixture.Count)
        where Fixture.IsUsed(fixture.Positions[pixel])
        from letter in order.Letters.Index()
        where letter.Item != '-'
        select new MatrixLed(map[((fixture.FirstPixel + pixel) * order.Channels) + letter.Index], fixture, pixel, letter.Item);
}
