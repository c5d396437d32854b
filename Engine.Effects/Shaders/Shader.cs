using Cascade.Core.Reading;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Shaders;

[Effect("shader", Family.Content, "Your own formula for the colour of each pixel.")]
internal sealed class Shader(Parameters p) : Effect
{
    private static readonly Kind<CompiledShader> Code = Kinds.Verbatim.Then(code => new CompiledShader(Parser.Parse(code)));

    private readonly CompiledShader shader = p.Required("code", Code, "Any let lines, then a colour such as hsv(x + phase(5), 1, 1).");
    private readonly Palette palette = p.Palette("spectrum");
    private readonly Motion motion = p.Speed();

    private int pixels;

    public override void Bind(Canvas canvas) => pixels = canvas.Count;

    public override void Prepare(TimeSpan time) => shader.Prepare(motion.Seconds, pixels);

    public override void Paint(Block block) => shader.Paint(block, palette);
}
