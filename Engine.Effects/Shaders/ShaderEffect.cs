using Cascade.Core.Reading;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Shaders;

[Effect("shader", EffectCategory.Content, "Your own formula for the colour of each pixel.")]
internal sealed class ShaderEffect(EffectParameters p) : Effect
{
    private readonly CompiledShader shader = p.Required("code",
        ScalarParsers.Verbatim.Then(code => new CompiledShader(ShaderParser.Parse(code, p.Sources))),
        "Any let lines, then a colour such as hsv(x + phase(5), 1, 1).");
    private readonly Palette palette = p.Palette("spectrum");
    private readonly IntegratedRate motion = p.Speed();

    private int pixels;

    public override void Bind(Canvas canvas)
    {
        pixels = canvas.Count;
        if (shader.WearsOut)
        {
            p.Section.Diagnostics.Warn(p.Section.PlaceOf("code"), "this shader repeats a power of t, so it will flicker or freeze once it "
                + "has played for hours; write phase(60) * 60 in place of that t, to start again every minute");
        }
    }

    public override void Prepare(in FrameContext frame) => shader.Prepare(frame, motion.Seconds, pixels);

    public override bool HasMoved(bool haveRatesMoved) => shader.HasChanged;

    public override void Paint(PixelBlock block) => shader.Paint(block, palette);
}
