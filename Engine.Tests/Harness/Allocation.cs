namespace Cascade.Tests.Harness;

internal static class Allocation
{
    /// <summary>The bytes that this thread allocates in doing something for the second time.</summary>
    public static long OfRepeating(Action work)
    {
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
