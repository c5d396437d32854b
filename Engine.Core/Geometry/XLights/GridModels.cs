using System.Numerics;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Core.Geometry.XLights;

/// <summary>xLights' models that are a matrix, flat or bent: Matrix, Tree and Sphere; and its Cube.</summary>
internal static class GridModels
{
    // In xLights' units, for each row of a tree.
    private const int RoundHeight = 3, FlatHeight = 2;

    // The distances between the strands of a flat tree, in xLights' units.
    private const float FlatFoot = 4, RibbonFoot = 5, FlatTop = 0.9f;

    public static ModelShape Matrix(XLightsAttributes model, bool vertical)
    {
        var grid = new Grid(model, vertical);
        var keys = new YamlFlowMapping { { "width", grid.Columns }, { "height", grid.Rows } };
        return grid.Shape("matrix", keys, Corner.TopLeft, GridDirection.Rows) with
        {
            ToModel = Matrix4x4.CreateTranslation(-(grid.Columns / 2), (grid.Rows / 2) + 1 - grid.Rows, 0),
        };
    }

    /// <summary><paramref name="style"/> is what follows "Tree" in the model's kind: its degrees, flat, ribbon, or nothing.</summary>
    public static ModelShape Tree(XLightsAttributes model, string style)
    {
        var grid = new Grid(model, vertical: !model.Is("StrandDir", "Horizontal"));
        float type = style switch { "flat" => 1, "ribbon" => 2, "" => model.Number("TreeType"), _ => 0 };
        double degrees = type != 0 ? 0
            : Math.Clamp(Quantities.TryNumber(style, out double stated) ? stated : model.Number("TreeDegrees", 360), 0, 360);
        var keys =
            new YamlFlowMapping { { "strands", grid.Strands, 1 }, { "pixels-per-strand", grid.PerStrand }, { "degrees", degrees, 360 } };
        float foot = type == 2 ? RibbonFoot : FlatFoot, ratio = model.Number("TreeBottomTopRatio", (float)TreeShape.UsualTaper);
        keys.Add("taper", degrees == 0 ? foot / FlatTop : Math.Clamp(ratio switch { 0 => 1, < 0 => -1 / ratio, _ => ratio }, 0.001, 1000),
            TreeShape.UsualTaper);
        if (degrees > 0)
        {
            keys.Add("angle", model.Number("TreeRotation", 3) % 360, 0);
            keys.Add("spiral", model.Number("TreeSpiralRotations"), 0);
        }

        ModelShape tree = grid.Shape("tree", keys, Corner.BottomLeft, GridDirection.Columns);
        float stretch = (float)grid.Rows / TreeShape.Height(grid.Rows);
        Vector3 scale = degrees > 0 ? new(RoundHeight * stretch) : new(foot / TreeShape.FlatPitch, FlatHeight * stretch, 1);
        tree = tree with { ToModel = Matrix4x4.CreateScale(scale) };
        if (type == 2)
            tree = AsRibbon(tree, grid, scale);

        // Counted from 1, in wiring order.
        long skipped = (long)(Math.Min(model.Count("exportFirstStrand", least: 1), grid.Strands) - 1) * grid.PerStrand;
        Vector3[] lights = tree.Lights;
        return skipped == 0 ? tree : tree.Rearranged(i => lights[(i + skipped) % lights.Length]);
    }

    public static ModelShape Sphere(XLightsAttributes model)
    {
        var grid = new Grid(model, vertical: true);
        ModelShape matrix = Matrix(model, vertical: true);
        float south = model.Number("StartLatitude", -86), north = model.Number("EndLatitude", 86), degrees = model.Number("Degrees", 360);
        double radius = Math.Max(grid.Columns, grid.Rows) / 3.6;
        return matrix.Rearranged(i =>
        {
            Vector3 cell = matrix.Lights[i];
            double latitude = double.Lerp(north, south, ShapeKeys.Share((int)cell.Y, grid.Rows)) / 180;
            Vector3 around = ConcentricShape.Polar(radius * double.CosPi(latitude), ((cell.X / grid.Columns) - 0.5) * degrees / 360);
            return new(around.X, (float)(-radius * double.SinPi(latitude)), around.Y);
        }) with
        { ToModel = Matrix4x4.Identity, Approximation = "a sphere's size and its first strand are guessed" };
    }

    public static ModelShape Cube(XLightsAttributes model)
    {
        int width = model.Parameter("CubeWidth", 1), height = model.Parameter("CubeHeight", 2), depth = model.Parameter("CubeDepth", 3);
        var centre = new Vector3(width - 1, 1 - height, depth - 1) / 2;
        var cube = ModelShape.Of(
            (double)width * height * depth, i => new Vector3(i / height % width, -(i % height), i / height / width) - centre);
        return cube with { DimmedStrings = 1, Approximation = "a cube's wiring is taken to be columns from the bottom left front" };
    }

    // All strands are equally long, so the outer ones end lower.
    private static ModelShape AsRibbon(ModelShape flat, Grid grid, Vector3 scale)
    {
        float height = TreeShape.Height(grid.Rows);
        return flat.Rearranged(i =>
        {
            Vector3 light = flat.Lights[i];
            float rise = 0.5f - (light.Y / height);
            float lean = light.X * scale.X * (RibbonFoot - FlatTop) / float.Lerp(RibbonFoot, FlatTop, rise);
            return light with { Y = height * (0.5f - (rise * height * scale.Y / float.Hypot(height * scale.Y, lean))) };
        });
    }

    /// <summary>Strings that are folded into strands, which are the columns of a vertical grid and else its rows.</summary>
    private sealed class Grid(XLightsAttributes model, bool vertical)
    {
        private readonly int strings = model.Parameter("NumStrings", 1), perString = model.Parameter("NodesPerString", 2);

        public int Strands => (int)Math.Min((long)strings * Folds, int.MaxValue);

        public int PerStrand => perString / Folds;

        public int Columns => vertical ? Strands : PerStrand;

        public int Rows => vertical ? PerStrand : Strands;

        private int Folds => Math.Min(model.Parameter("StrandsPerString", 3), perString);

        public ModelShape Shape(string key, YamlFlowMapping keys, Corner usualOrigin, GridDirection usualDirection)
        {
            bool alternate = model.IsOn("AlternateNodes"), serpentine = Folds > 1 && !alternate && !model.IsOn("NoZig");
            keys.Add("origin", ModelKinds.OriginOf(model), usualOrigin);
            keys.Add("direction", vertical ? GridDirection.Columns : GridDirection.Rows, usualDirection);
            keys.Add("serpentine", serpentine, false);
            keys.Add("strands-per-string", serpentine && strings > 1 && Folds % 2 == 1 ? Folds : null);
            keys.Add("alternate", alternate, false);
            return ModelShape.Of(key, keys).InStrings(strings) with { SpareNodes = perString % Folds };
        }
    }
}
