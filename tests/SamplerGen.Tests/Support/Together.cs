namespace SamplerGen.Tests.Support;

internal static class Together
{
    /// <summary>Runs numbered pieces of work on threads of their own, which all start at the same moment.</summary>
    public static async Task<T[]> Run<T>(int threads, Func<int, T> work)
    {
        using var start = new Barrier(threads);
        return await Task.WhenAll(Enumerable.Range(0, threads).Select(number => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return work(number);
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
    }
}
