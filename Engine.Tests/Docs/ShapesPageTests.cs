using System.Numerics;
using System.Text.RegularExpressions;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Shows;
using Cascade.Tests.Core.Geometry;
using Cascade.Tests.Effects.Reference;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Docs;

public class ShapesPageTests
{
    private const int Width = 200, Height = 130, Border = 10;
    private const float DotRadius = 2.6f;

    private static readonly (string Picture, string Shape)[] Examples =
    [
        .. Regex.Matches(File.ReadAllText(Repository.PathOf("docs/shapes.md")), @"\(pictures/shapes/(.*?)\) \| `(.*?)`")
            .Select(row => (row.Groups[1].Value, row.Groups[2].Value)),
    ];

    [Fact]
    public void Each_picture_shows_the_shape_beside_it()
    {
        foreach (var (name, shape) in Examples)
        {
            using Show show = Yaml.Load(Positions.Rig(shape));
            using Image<Rgb24> picture = Draw(show.Rig.Fixtures[0]);
            GeneratedDocs.Picture($"pictures/shapes/{name}", picture);
        }
        GeneratedDocs.Only("pictures/shapes", Examples.Select(example => example.Picture));
    }

    [Fact]
    public void Every_shape_but_the_plainest_has_a_picture() => Assert.Equal(
        ["strip", "matrix"], ShapeType.Parametric.Select(type => type.Key).Except(Examples.Select(example => example.Shape.Split(':')[0])));

    private static Image<Rgb24> Draw(Fixture fixture)
    {
        var background = new Vector3(20, 22, 28);
        var picture = new Image<Rgb24>(Width, Height, ToPixel(background));
        BoundingBox box = fixture.Box;
        float scale = Math.Min((Width - (2 * Border)) / box.Size.X, (Height - (2 * Border)) / box.Size.Y);
        foreach (var (index, position) in fixture.Positions.Index().Reverse())
        {
            Vector2 centre = ((position - box.Centre).AsVector2() * scale) + (new Vector2(Width, Height) / 2);
            float along = 2f * index / fixture.Count;
            Vector3 colour = index == 0 ? new(255)
                : along < 1 ? Vector3.Lerp(new(255, 60, 50), new(70, 230, 80), along)
                : Vector3.Lerp(new(70, 230, 80), new(70, 110, 255), along - 1);
            for (int y = (int)centre.Y - 4; y <= centre.Y + 4; y++)
            {
                for (int x = (int)centre.X - 4; x <= centre.X + 4; x++)
                {
                    float cover = Math.Clamp(DotRadius + 0.5f - Vector2.Distance(new(x, y), centre), 0, 1);
                    picture[x, y] = ToPixel(Vector3.Lerp(new(picture[x, y].R, picture[x, y].G, picture[x, y].B), colour, cover));
                }
            }
        }
        return picture;
    }

    private static Rgb24 ToPixel(Vector3 colour) =>
        new((byte)MathF.Round(colour.X), (byte)MathF.Round(colour.Y), (byte)MathF.Round(colour.Z));
}
