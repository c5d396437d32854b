using System.Text;
using System.Text.RegularExpressions;
using Cascade.Host.Previews;
using Cascade.Outputs.Drivers;
using CsCheck;

namespace Cascade.Tests.Host.Previews;

public class TerminalPictureTests
{
    [Fact]
    public void A_long_strip_is_folded_so_that_each_pixel_has_a_cell() =>
        Assert.Equal([80, 80, 80, 60], Lines(Yaml.Strip(300), 80, 18).Select(line => line.Count(cell => cell == '▀')));

    [Fact]
    public void Any_rig_fits_any_terminal() =>
        Gen.Select(Gen.Int[1, 3000], Gen.Int[1, 3], Gen.Int[1, 120], Gen.Int[1, 40]).Check(sizes =>
        {
            var (width, height, columns, rows) = sizes;
            string[] lines = Lines(Yaml.Matrix(width, height), columns, rows);
            Assert.InRange(lines.Length, 1, rows);
            Assert.All(lines, line => Assert.InRange(line.Length, 1, columns));
        });

    private static string[] Lines(string rig, int columns, int rows)
    {
        using var show = Yaml.Load(rig);
        using var simulation = new Simulation();
        var screen = new StringBuilder();
        new TerminalPicture(show.Rig, columns, rows).Draw(simulation, screen);
        return Regex.Replace(screen.ToString(), @"\e\[[0-9;]*[mK]", "").Split('\n')[..^1];
    }
}
