// An effect with parameters, transparency and vectors. Its keys take keyframes and variables, and are in the schema.
using System.Numerics;
using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Effects;
using Cascade.Outputs;

Library[] libraries = [BuiltInEffects.Library, BuiltInOutputs.Library, Library.OfEffect("tide", "Water that rises.", p => new Tide(p))];

using var show = LightShow.Parse("""
    outputs: {shelf: {chip: tm1934, device: /dev/spidev0.0, pixels: 5, gamma: 1}}
    variables: {water: {color: blue}}
    scenes:
      main:
        layers:
          - {effect: solid, color: red}
          - {effect: tide, color: {follow: water}, level: {keys: {0s: 0, 10s: 100%}}}
    """, libraries);

Console.WriteLine($"After 3 s: {Convert.ToHexString(show.Render(TimeSpan.FromSeconds(3)))}");
show.SetVariable("water", "lime");
Console.WriteLine($"After 8 s: {Convert.ToHexString(show.Render(TimeSpan.FromSeconds(8)))}");
Console.WriteLine($"In the schema: {LightShow.Schema(libraries).Contains("How far it has risen.")}");

internal sealed class Tide(ParameterReader p) : CustomEffect
{
    private readonly Parameter<Vector4> color = p.Colour("color", "teal", "The water's colour.");
    private readonly Parameter<float> level = p.Fraction("level", 0.5, "How far it has risen.");

    public override void Paint(PixelSpan pixels)
    {
        Vector4 water = color.Value;
        var surface = new Vector<float>(level.Value);
        foreach (PixelGroup group in pixels)
        {
            Vector<float> alpha = Vector.ConditionalSelect(Vector.LessThan(group.X, surface), new(water.W), Vector<float>.Zero);
            group.Paint(new(water.X), new(water.Y), new(water.Z), alpha);
        }
    }
}
