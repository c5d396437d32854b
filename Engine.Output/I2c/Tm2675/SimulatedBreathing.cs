namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>A breathing pattern of the simulated chip, with the codes of its registers. Lengths are in units of 0.42 s.</summary>
internal readonly record struct SimulatedBreathing(int T1, int T2, int T3, int T4, int Begin, bool EndsLit, int Loops)
{
    // The datasheet says that the 128 steps of a ramp are gamma-corrected, and does not give the curve.
    private const double Gamma = 2.2, Steps = 128;

    private int Rise => 1 << T1;

    private int Hold => (1 << T2) / 2;

    private int Fall => 1 << T3;

    private int Period => Rise + Hold + Fall + ((1 << T4) / 2);

    private int Start => Begin switch { 0 => 0, 1 => Rise, 2 => Rise + Hold, _ => Rise + Hold + Fall };

    public static SimulatedBreathing Load(ReadOnlySpan<byte> registers) => new(
        registers[0] >> 5, registers[0] >> 1 & 15, registers[1] >> 5, registers[1] >> 1 & 15,
        registers[2] >> 4 & 3, registers[2] >> 6 == 1, ((registers[2] & 15) * 256) + registers[3]);

    /// <summary>A loop is counted each time that the pattern arrives where it will end: after the rise, or after the fall.</summary>
    public bool IsOver(TimeSpan elapsed)
    {
        int end = EndsLit ? Rise : Rise + Hold + Fall;
        return Loops > 0 && Position(elapsed) >= end + (Period * (end > Start ? Loops - 1 : Loops));
    }

    public byte DutyAt(TimeSpan elapsed)
    {
        double at = Position(elapsed) % Period;
        double level = IsOver(elapsed) ? (EndsLit ? 1 : 0) : Math.Clamp(Math.Min(at / Rise, (Rise + Hold + Fall - at) / Fall), 0, 1);
        return (byte)Math.Round(255 * Math.Pow(Math.Round(level * (Steps - 1)) / (Steps - 1), Gamma));
    }

    private double Position(TimeSpan elapsed) => Start + (elapsed.TotalMilliseconds / 420);
}
