namespace Cascade.Effects.Sound;

/// <summary>
/// The moments that a peak marker looks back on, with how far a level from each has fallen since. They are fixed in time, so the marker
/// needs no memory and does not tremble.
/// </summary>
internal struct PeakDecayEnumerator(double seconds)
{
    private const double Step = 0.04, Length = 1.2;

    private double ago = (seconds % Step) - Step;

    public readonly (double Ago, float Fallen) Current => (ago, (float)Math.Pow(ago / Length, 3));

    public readonly PeakDecayEnumerator GetEnumerator() => this;

    public bool MoveNext() => (ago += Step) < Length;
}
