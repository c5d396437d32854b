namespace Cascade.Outputs.Pins;

/// <summary>
/// Raspberry Pis that share a processor, and so their buses. <c>Pi3</c> includes the Zero 2, and <c>Pi2</c> all older ones.
/// </summary>
internal enum PiGeneration { Other, Pi2, Pi3, Pi4, Pi5 }
