namespace Cascade.Core.Outputs;

/// <summary>What a frame of an output is held to. Current is counted in steps: the sum of the frame's values.</summary>
/// <param name="Gain">From 0 to 1: multiplies all its levels.</param>
/// <param name="Steps">The most that its values may add up to, rounding and dither included.</param>
internal readonly record struct CurrentLimit(float Gain, double Steps)
{
    /// <summary>A dimmed frame aims this close to its limit, so that chance in the rounding seldom takes it over.</summary>
    public const double Aim = 0.999;

    public static CurrentLimit None { get; } = new(1, double.PositiveInfinity);

    /// <summary>The gain that brings what is wanted within what is allowed, in any one unit.</summary>
    public static float GainFor(double wanted, double allowed) => wanted > allowed ? (float)(Aim * allowed / wanted) : 1;
}
