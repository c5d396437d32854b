using CsCheck;

namespace Cascade.Tests.Harness;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 100)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
            property(cases.Generate(random, null, out _));
    }
}
