// Shows a program's own frames in one zone, renders into a buffer, and then plays and controls the show.
// With --simulate it needs no Pi.
using System.Drawing;
using Cascade.Core;
using Cascade.Core.Custom;
using Cascade.Effects;
using Cascade.Outputs;

var feed = new PixelFeed(pixels: 2);
using var show = LightShow.Parse("""
    outputs: {wall: {chip: tm1934, device: /dev/spidev0.0, gamma: 1}}
    fixtures:
      sign: {output: wall, strip: {pixels: 2}}
      cove: {output: wall, strip: {pixels: 1}}
    zones: {sign: {target: sign, play: score}}
    variables: {level: {number: 1}}
    scenes:
      score: {layers: [{effect: scoreboard}]}
      glow: {layers: [{effect: solid, color: white, opacity: {follow: level}}]}
    play: glow
    """, BuiltInEffects.Library, BuiltInOutputs.Library, Library.OfFeed("scoreboard", feed));

feed.Write([Color.Red, Color.Blue]);
show.SetVariable("level", 0.2);
byte[] frame = new byte[show.Channels];
show.RenderInto(frame, TimeSpan.Zero);
Console.WriteLine($"Rendered {Convert.ToHexString(frame)}");

show.Start(simulate: args.Contains("--simulate"));
LightZone sign = show.Zone("sign");
sign.Brightness = 0.5;
sign.Play("glow");
Console.WriteLine($"The sign plays {sign.Playing}, at a level of {show.GetVariable("level")}");
Console.WriteLine(show.Problems is [] ? "All is well" : string.Join('\n', show.Problems));
