using System.Numerics;

namespace Cascade.Core.Geometry.XLights;

/// <summary>Where xLights' picture has a model. There y runs up and z towards the viewer.</summary>
internal static class ModelPlacement
{
    /// <summary>Multiplies a point of xLights into one of a show, and back.</summary>
    public static readonly Vector3 ToShowAxes = new(1, -1, -1);

    /// <summary>From a shape's lights to the show's coordinates.</summary>
    public static Matrix4x4 Of(XLightsAttributes model, ModelShape shape, Vector2 previewSize)
    {
        // Files from before xLights had a third axis give positions as shares of the preview.
        bool isFlat = model.Text("WorldPosX") is null;
        Matrix4x4 flip = Matrix4x4.CreateScale(ToShowAxes);
        return shape.ToModel * flip * shape.Anchor switch
        {
            ModelAnchor.Centre => isFlat ? FlatCentre(model, shape, previewSize) : Centre(model),
            ModelAnchor.Line when isFlat => Along(FlatEnd(1), FlatEnd(2) - FlatEnd(1), shape.Span, roll: 0, staysUpright: false),
            ModelAnchor.Line => Along(Triple(model, "WorldPos"), new(model.Number("X2"), model.Number("Y2"), model.Number("Z2")),
                shape.Span, model.Number("RotateX"), staysUpright: true),
            _ => Matrix4x4.Identity,
        } * flip;

        Vector3 FlatEnd(int end) => new(previewSize * new Vector2(model.Number($"X{end}"), model.Number($"Y{end}")), 0);
    }

    public static Vector3 Triple(XLightsAttributes model, string name) =>
        new(model.Number(name + "X"), model.Number(name + "Y"), model.Number(name + "Z"));

    /// <summary>xLights takes a negative scale for 1.</summary>
    public static Vector3 ScaleOf(XLightsAttributes model) =>
        Vector3.Create([.. "XYZ".Select(axis => model.Number($"Scale{axis}", 1) is >= 0 and var scale ? scale : 1)]);

    /// <summary>To two decimals, which is finer than xLights' picture.</summary>
    public static Vector3 Rounded(Vector3 point) => Vector3.Round(point * 100) / 100;

    private static Matrix4x4 Centre(XLightsAttributes model)
    {
        // Version 3 counted the turns about x and y the other way.
        Vector3 radians =
            Vector3.DegreesToRadians(Triple(model, "Rotate")) * (model.Is("versionNumber", "3") ? new(-1, -1, 1) : Vector3.One);
        return Matrix4x4.CreateScale(ScaleOf(model))
            * Matrix4x4.CreateRotationX(radians.X) * Matrix4x4.CreateRotationY(radians.Y) * Matrix4x4.CreateRotationZ(radians.Z)
            * Matrix4x4.CreateTranslation(Triple(model, "WorldPos"));
    }

    private static Matrix4x4 FlatCentre(XLightsAttributes model, ModelShape shape, Vector2 previewSize)
    {
        var box = BoundingBox.Around([.. shape.Lights.Select(light => Vector3.Transform(light, shape.ToModel))]);
        float share = model.Number("PreviewScale", 0.333f);
        Vector2 size = previewSize * new Vector2(model.Number("PreviewScaleX", share), model.Number("PreviewScaleY", share));
        // A custom model's box is its whole grid, and a part of a round tree has the box of a whole one.
        Vector2 extent = ModelKinds.IsCustom(ModelKinds.Of(model))
            ? Vector2.Max(box.Size.AsVector2(), new(model.Number("parm1"), model.Number("parm2")))
            : new(Math.Max(box.Size.X, box.Size.Z), box.Size.Y);
        Vector2 scale = size / Vector2.Max(extent, Vector2.One);
        if (model.Text("PreviewScale") is not null)
            scale = new(Math.Min(scale.X, scale.Y));
        Vector2 centre = previewSize * new Vector2(model.Number("offsetXpct", 0.5f), model.Number("offsetYpct", 0.5f));
        return Matrix4x4.CreateScale(scale.X, scale.Y, scale.X)
            * Matrix4x4.CreateRotationZ(float.DegreesToRadians(model.Number("PreviewRotation")))
            * Matrix4x4.CreateTranslation(centre.X, centre.Y, 0);
    }

    private static Matrix4x4 Along(Vector3 start, Vector3 line, float span, float roll, bool staysUpright)
    {
        bool mirrored = staysUpright && line.X < 0;
        Vector3 direction = line.LengthSquared() > 0 ? Vector3.Normalize(mirrored ? -line : line) : Vector3.UnitX;
        // The shortest turn from the x axis onto the line.
        Vector3 axis = Vector3.Cross(Vector3.UnitX, direction);
        float angle = MathF.Atan2(axis.Length(), direction.X);
        return Matrix4x4.CreateScale(span > 0 ? line.Length() / span : 1)
            * Matrix4x4.CreateRotationX(float.DegreesToRadians(roll))
            * (mirrored ? Matrix4x4.CreateScale(-1, 1, -1) : Matrix4x4.Identity)
            * Matrix4x4.CreateFromAxisAngle(axis.LengthSquared() > 0 ? Vector3.Normalize(axis) : Vector3.UnitZ, angle)
            * Matrix4x4.CreateTranslation(start);
    }
}
