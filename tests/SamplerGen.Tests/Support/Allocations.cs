namespace SamplerGen.Tests.Support;

internal static class Allocations
{
    /// <summary>The bytes that an action allocates on this thread when it is run a second time.</summary>
    public static long AfterFirstUse(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
