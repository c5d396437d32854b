namespace Cascade.Core.Sound.Signals;

/// <summary>Where each value stands in the row that describes 10 ms of sound. The amplitudes come first.</summary>
internal static class SoundRow
{
    public const int PerSecond = 100;

    public const int Loudness = 0, Bass = 1, Mids = 2, Treble = 3, FirstBand = 4;
    public const int Bands = 32;
    public const int Amplitudes = FirstBand + Bands;
    public const int Audible = Amplitudes, Presence = Amplitudes + 1;
    public const int Length = Amplitudes + 2;
}
