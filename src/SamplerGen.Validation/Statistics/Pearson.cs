using MathNet.Numerics;

namespace SamplerGen.Validation.Statistics;

/// <summary>Pearson's chi-squared test.</summary>
internal static class Pearson
{
    public static FitResult Result(double statistic, int degrees) =>
        new(statistic, double.IsPositiveInfinity(statistic) ? 0 : SpecialFunctions.GammaUpperRegularized(degrees / 2.0, statistic / 2));

    public static FitResult Test(IReadOnlyCollection<(double Observed, double Expected)> cells, int estimatedParameters = 0) =>
        Result(cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected), cells.Count - 1 - estimatedParameters);

    /// <summary>
    /// Cuts the integers into runs that each expect at least <paramref name="least"/> values, from the left; what is left over joins
    /// the last run. The outer runs hold the whole tails. The CDF is read only from one below the least value to the greatest.
    /// </summary>
    public static List<(double Observed, double Expected)> Pool(long[] sorted, Func<long, double> cdf, double least)
    {
        var n = sorted.Length;
        var cells = new List<(double, double)>();
        var (below, counted) = (0.0, 0);
        var enough = least / n * (1 - 1e-9);
        for (Int128 from = Int128.Max((Int128)sorted[0] - 1, long.MinValue); from <= sorted[^1];)
        {
            var (low, high) = (from, (Int128)sorted[^1]);
            while (low < high)
            {
                var middle = (low + high) >> 1;
                (low, high) = cdf((long)middle) - below >= enough ? (low, middle) : (middle + 1, high);
            }

            var upTo = cdf((long)low);
            if (upTo - below < enough || 1 - upTo < enough)
            {
                break;
            }

            var count = Sorted.CountUpTo(sorted, (long)low);
            cells.Add((count - counted, n * (upTo - below)));
            (below, counted, from) = (upTo, count, low + 1);
        }

        cells.Add((n - counted, n * (1 - below)));
        return cells;
    }

    /// <summary>Tests that runs of successive uniforms, which do not overlap, fill a grid evenly.</summary>
    public static FitResult Tuples(ReadOnlySpan<double> uniforms, int dimensions)
    {
        var tuples = uniforms.Length / dimensions;
        var side = Math.Max(2, (int)Math.Pow(Math.Min(tuples / 16.0, 65536), 1.0 / dimensions));
        var counts = new double[(int)Math.Pow(side, dimensions)];
        for (var i = 0; i < tuples; i++)
        {
            var cell = 0;
            foreach (var u in uniforms.Slice(i * dimensions, dimensions))
            {
                cell = cell * side + Math.Min((int)(u * side), side - 1);
            }

            counts[cell]++;
        }

        return Test(Array.ConvertAll(counts, count => (count, (double)tuples / counts.Length)));
    }
}
