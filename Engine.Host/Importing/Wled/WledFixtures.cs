using System.Numerics;
using Cascade.Core;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Reading;
using Cascade.Core.Writing;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.Wled;

/// <summary>Writes the fixtures of a WLED device, so that its matrix and its ledmap are applied once: there or here.</summary>
internal sealed class WledFixtures(ImportedShow show, string output, WledOutput[] outputs, string folder)
{
    // WLED keeps a panel's numbers in a byte or two.
    private const int LongestSide = ushort.MaxValue;

    private readonly int leds = outputs.Max(each => each.End);

    public void Write(LenientJson matrix, bool mapsLiveData)
    {
        Panel[] panels = [.. matrix["panels"].Items.Take(matrix["mpc"].Integer(int.MaxValue)).Select(Panel.Read).Where(p => p.Cells > 0)];
        int width = panels.Select(p => p.X + p.Width).DefaultIfEmpty().Max();
        int height = panels.Select(p => p.Y + p.Height).DefaultIfEmpty().Max();
        if (Math.Max(panels.Sum(panel => panel.Cells), (long)width * height) > Limits.Pixels)
            throw new BadInputException($"the matrix in {matrix.Path} has more than {Limits.Pixels:N0} cells; fix its panels");

        string? mapFile = SourceFolder.FileIn(folder, "ledmap.json");
        LenientJson map = mapFile is null ? default : LenientJson.Read(mapFile);
        int mapWidth = map["width"].Integer(0, most: LongestSide), mapHeight = map["height"].Integer(0, most: LongestSide);
        if (mapFile is not null && !mapsLiveData)
            WriteLedmap(mapFile, mapWidth == 0 && width > 0 ? width : null);
        else if (mapWidth > 0 && mapHeight > 0)
            WriteRows(mapWidth, mapHeight);
        else if (panels.Length > 0 && mapsLiveData)
            WriteRows(width, height);
        else if (panels.Length > 0)
            WritePanels(panels, width, height);
        else
            WriteStrips(isMapped: mapFile is not null);
    }

    private void WriteRows(int width, int height)
    {
        show.Fixtures.Explanation = "WLED maps live data onto its panels and by its ledmap, so it gets rows from the top left.";
        Add("matrix", new() { { "matrix", new YamlFlowMapping { { "width", width }, { "height", height } } } });
        WriteStripAfter((long)width * height);
    }

    private void WriteLedmap(string file, int? width)
    {
        show.Fixtures.Explanation = "WLED is set to show live data without its ledmap, so that is applied here.";
        Add("map", new() { { "file", show.PathTo(file) }, { "map-width", width } });
        WriteStripAfter(LayoutFile.Parse(InputFile.ReadText(file), file, width).Pixels);
    }

    private void WritePanels(Panel[] panels, int width, int height)
    {
        show.Fixtures.Explanation = "WLED is set to show live data without mapping it, so its panels' wiring is applied here.";
        int[] gaps =
            SourceFolder.FileIn(folder, "2d-gaps.json") is { } file ? [.. LenientJson.Read(file).Items.Select(c => c.Integer(1, -1))] : [];
        if (gaps.Length < width * height)
        {
            foreach (var (index, panel) in panels.Index())
                Add($"panel {index + 1}", panel.Keys);
            WriteStripAfter(panels.Sum(panel => panel.Cells));
            return;
        }

        // A cell of -1 has no LED, and one of 0 a dark one.
        Vector3[] points =
        [
            .. from cell in panels.SelectMany(panel => panel.Positions)
               let gap = gaps[((int)cell.Y * width) + (int)cell.X]
               where gap >= 0
               select gap == 0 ? Fixture.Unused : cell,
        ];
        Add("matrix", new() { { "file", show.AddLayout("matrix", points) } });
        WriteStripAfter(points.Length);
    }

    // A ledmap may move any LED anywhere, and WLED's outputs may overlap.
    private void WriteStrips(bool isMapped)
    {
        WledOutput[] ordered = [.. outputs.OrderBy(each => each.Start)];
        if (isMapped)
            show.Fixtures.Explanation = "WLED applies its ledmap to live data, so it gets one strip.";
        if (isMapped || ordered.Length == 1 && ordered[0].Start == 0 || ordered.Zip(ordered.Skip(1)).Any(p => p.First.End > p.Second.Start))
        {
            WriteStripAfter(0);
            return;
        }
        foreach (var (index, each) in ordered.Index())
            Add($"strip {index + 1}", new() { { "first-pixel", each.Start + 1 }, Strip(each.Length) });
    }

    private void WriteStripAfter(long pixels)
    {
        if (leds > pixels)
            Add("strip", Strip(leds - pixels));
    }

    private static YamlFlowMapping Strip(long pixels) => new() { { "strip", new YamlFlowMapping { { "pixels", pixels } } } };

    private void Add(string name, YamlFlowMapping keys) =>
        show.Fixtures.Add(show.TargetNames.Take($"{output} {name}"), new YamlFlowMapping { { "output", output }, keys });

    private sealed record Panel(int X, int Y, int Width, int Height, MatrixWiring Wiring)
    {
        public long Cells => (long)Width * Height;

        public IEnumerable<Vector3> Positions =>
            Enumerable.Range(0, (int)Cells).Select(i => Wiring.CellOf(i, Width, Height))
                .Select(cell => new Vector3(X + cell.Column, Y + cell.Row, 0));

        public YamlFlowMapping Keys => new()
        {
            {
                "matrix", new YamlFlowMapping
                {
                    { "width", Width },
                    { "height", Height },
                    { "origin", Wiring.Origin, Corner.TopLeft },
                    { "direction", Wiring.Direction, GridDirection.Rows },
                    { "serpentine", Wiring.Serpentine, false },
                }
            },
            { "at", new[] { X, Y } },
        };

        public static Panel Read(LenientJson panel)
        {
            bool right = panel["r"].IsOn();
            Corner origin = panel["b"].IsOn() ? right ? Corner.BottomRight : Corner.BottomLeft : right ? Corner.TopRight : Corner.TopLeft;
            return new(Side("x"), Side("y"), Side("w"), Side("h"),
                new(origin, panel["v"].IsOn() ? GridDirection.Columns : GridDirection.Rows, panel["s"].IsOn()));

            int Side(string key) => panel[key].Integer(0, most: LongestSide);
        }
    }
}
