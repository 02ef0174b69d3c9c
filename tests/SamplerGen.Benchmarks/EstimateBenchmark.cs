using SamplerGen.Distributions;

namespace SamplerGen.Benchmarks;

/// <summary>How an estimate scales with the cores, and how its memory grows with the count.</summary>
internal static class EstimateBenchmark
{
    private const long Count = 20_000_000;
    private const int Rounds = 40;

    public static void Run()
    {
        double one = double.PositiveInfinity, all = one;
        for (int round = 0; round < Rounds; round++)
        {
            one = Math.Min(one, Race.Repeat(() => Estimate(Count, 1), TimeSpan.Zero).TotalNanoseconds / Count);
            all = Math.Min(all, Race.Repeat(() => Estimate(Count, null), TimeSpan.Zero).TotalNanoseconds / Count);
        }

        Console.WriteLine($"Nanoseconds a draw, best of {Rounds}: {one:F2} on one core, {all:F2} on {Environment.ProcessorCount}; ratio {one / all:F2}.");
        foreach (long count in (long[])[1_000_000, 1_000_000_000])
        {
            long before = GC.GetTotalAllocatedBytes(precise: true);
            Estimate(count, null);
            Console.WriteLine($"{count:N0} draws allocate {GC.GetTotalAllocatedBytes(precise: true) - before:N0} bytes.");
        }
    }

    private static void Estimate(long count, int? threads) => MonteCarlo.Estimate(new Gamma(1.3, 5.6), x => x * x, count, 1, new() { Threads = threads });
}
