namespace Cascade.Core.Sound.Signals;

/// <summary>A value of the sound, from 0 to 1, that a parameter can follow and a shader can read.</summary>
internal enum SoundSignal { Loudness, Bass, Mids, Treble, Beat, BeatPhase }
