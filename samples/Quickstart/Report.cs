using System.Diagnostics;
using SamplerGen;

namespace Quickstart;

/// <summary>Prints what a sampler draws and how fast.</summary>
internal static class Report
{
    private const int Count = 1_000_000, Bins = 10, BarWidth = 40;

    public static void Print(
        string title, ISampler<double> sampler, Action<double[]> byHand, (double Min, double Max) range, double exactMean, double? exactAcceptance = null)
    {
        var words = new CountedWords(new Rng(42));
        double[] values = sampler.Samples(new Rng(words), Count);

        Console.WriteLine(title);
        PrintHistogram(values, range.Min, range.Max);
        Console.WriteLine($"  mean        {values.Average():F4} (exact {exactMean:F4})");
        if (exactAcceptance is not null)
        {
            // A trial takes two words. The few that the Rng has read ahead do not show in three decimals.
            Console.WriteLine($"  acceptance  {Count / (words.Count / 2.0):F3} (exact {exactAcceptance:F3})");
        }

        var rng = new Rng(42);
        double generated = NanosecondsPerValue(buffer => sampler.Fill(rng, buffer));
        double loop = NanosecondsPerValue(byHand);
        Console.WriteLine($"  ns a value  {generated:F2} (hand-written loop {loop:F2}, {loop / generated:F1} times as long)");
        Console.WriteLine();
    }

    private static void PrintHistogram(double[] values, double min, double max)
    {
        double width = (max - min) / Bins;
        var counts = new int[Bins + 1];
        foreach (double value in values)
        {
            counts[(int)Math.Min((value - min) / width, Bins)]++;
        }

        int tallest = counts.Max();
        for (int bin = 0; bin < Bins || (bin == Bins && counts[bin] > 0); bin++)
        {
            string label = $"{min + bin * width:F1} " + (bin < Bins ? $"to {min + (bin + 1) * width:F1}" : "and up");
            string bar = new('#', (int)Math.Round((double)BarWidth * counts[bin] / tallest));
            Console.WriteLine($"  {label}  {100.0 * counts[bin] / values.Length,4:F1}% {bar}");
        }
    }

    // The best of many short rounds: the early ones run before the JIT has optimised the code, and any may be interrupted.
    private static double NanosecondsPerValue(Action<double[]> fill)
    {
        const int FillsInRound = 16;
        var buffer = new double[4096];
        double best = double.PositiveInfinity;
        for (var total = Stopwatch.StartNew(); total.ElapsedMilliseconds < 700;)
        {
            long start = Stopwatch.GetTimestamp();
            for (int i = 0; i < FillsInRound; i++)
            {
                fill(buffer);
            }

            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalNanoseconds);
        }

        return best / (FillsInRound * buffer.Length);
    }

    private sealed class CountedWords(Rng inner) : IBitSource
    {
        public long Count { get; private set; }

        public void Fill(Span<ulong> words)
        {
            Count += words.Length;
            foreach (ref ulong word in words)
            {
                word = inner.NextUInt64();
            }
        }
    }
}
