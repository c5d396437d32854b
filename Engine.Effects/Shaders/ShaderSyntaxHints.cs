namespace Cascade.Effects.Shaders;

/// <summary>What to write instead of things that other languages have.</summary>
internal static class ShaderSyntaxHints
{
    public static string? ForStatement(string word) => word.ToLowerInvariant() switch
    {
        "float" or "int" or "var" or "const" or "double" => "values have no declared type; write let, as in let level = x * 2",
        "if" => "a shader has no if; write condition ? this : that",
        "for" or "while" or "do" => "a shader has no loops; write each step on a let line",
        "return" => "a shader needs no return; write the colour by itself",
        "void" or "function" or "export" => "a shader has no functions of its own; write let lines, then a colour",
        _ => null,
    };

    public static string? ForName(string name) => name.ToLowerInvariant() switch
    {
        "time" or "itime" or "u_time" => "write t for the seconds, or phase(seconds) for a sawtooth",
        "index" => "write i",
        "pixelcount" => "write n",
        "uv" or "fragcoord" or "vec2" => "write x and y separately, as in length(x - 0.5, y - 0.5)",
        "vec3" or "vec4" => "write a colour as rgb(r, g, b) or rgba(r, g, b, a)",
        "lerp" => "write mix(from, to, amount)",
        "frac" => "write fract(v)",
        "fmod" => "write a % b",
        "hypot" => "write length(a, b)",
        "saturate" => "write clamp(v, 0, 1)",
        "rand" or "hash" => "write random(i)",
        "int" => "write trunc(v)",
        _ => null,
    };

    public static string? ForSign(string sign) => sign switch
    {
        "=" => "write == to compare, or begin the line with let to name a value",
        "**" => "write pow(base, exponent)",
        _ => null,
    };
}
