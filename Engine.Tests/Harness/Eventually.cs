using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Cascade.Tests.Harness;

internal static class Eventually
{
    // Only there so that a failing test ends: no test is judged by how long something takes.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static void True(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        for (var waiting = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
            Assert.True(waiting.Elapsed < Patience, $"Never came true: {what}");
    }
}
