using MathNet.Numerics;

namespace SamplerGen.Tests.Support;

/// <summary>Tests of fit against a CDF that does not come from the code under test.</summary>
internal static class Fit
{
    /// <summary>A sample passes when its p-value is above this.</summary>
    public const double Threshold = 1e-6;

    /// <summary>An estimate passes within this many standard errors.</summary>
    public const double StandardErrors = 5;

    // Below about this count, the chi-squared law is too rough for p-values as small as the threshold.
    private const double LeastExpected = 50;

    public static void Passes(double p) => Assert.True(p > Threshold, $"The sample does not fit: p = {p}.");

    public static void Fails(double p) => Assert.True(p <= Threshold, $"The wrong sample was not noticed: p = {p}.");

    /// <summary>The p-value of the Kolmogorov–Smirnov test, for a large sample from a continuous law.</summary>
    public static double KolmogorovSmirnov(IEnumerable<double> values, Func<double, double> cdf)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double n = sorted.Length, distance = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            double p = double.IsFinite(sorted[i]) ? cdf(sorted[i]) : double.NaN;
            distance = Math.Max(distance, Math.Max(p - (i / n), ((i + 1) / n) - p));
        }

        return KolmogorovTail(Math.Sqrt(n) * distance);
    }

    /// <summary>P(K &gt; x). A hundred terms suffice from 0.1 up, and below that it is 1 to fifty digits.</summary>
    public static double KolmogorovTail(double x) =>
        x < 0.1 ? 1 : 2 * Enumerable.Range(1, 100).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2.0 * k * k * x * x));

    /// <summary>
    /// The p-value of Pearson's test for integers, where <paramref name="cdf"/> is P(X ≤ k). Rare neighbours share a
    /// cell, and the outer cells take the tails. A value that the law cannot give makes it 0.
    /// </summary>
    public static double ChiSquared(IEnumerable<double> values, Func<double, double> cdf)
    {
        KeyValuePair<double, int>[] counts = [.. values.CountBy(k => k).OrderBy(pair => pair.Key)];
        if (!counts.All(pair => double.IsInteger(pair.Key) && cdf(pair.Key) > cdf(pair.Key - 1)))
        {
            return 0;
        }

        double n = counts.Sum(pair => pair.Value), statistic = 0, expectedSoFar = 0, observed = 0;
        int cells = 0;
        void CloseCellAt(double k)
        {
            double expected = (n * cdf(k)) - expectedSoFar;
            if (expected >= LeastExpected && n - expectedSoFar - expected >= LeastExpected)
            {
                statistic += (observed - expected) * (observed - expected) / expected;
                (expectedSoFar, observed, cells) = (expectedSoFar + expected, 0, cells + 1);
            }
        }

        foreach ((double k, int count) in counts)
        {
            // Values that should have come and did not get a cell too.
            CloseCellAt(k - 1);
            observed += count;
            CloseCellAt(k);
        }

        statistic += Math.Pow(observed - (n - expectedSoFar), 2) / (n - expectedSoFar);
        Assert.True(cells > 0, "The test needs at least two cells.");
        return SpecialFunctions.GammaUpperRegularized(cells / 2.0, statistic / 2);
    }

    /// <summary>Checks the mean of independent values, with the standard error that they show.</summary>
    public static void HasMean(double expected, IEnumerable<double> values)
    {
        double[] all = [.. values];
        double mean = all.Average();
        IsNear(expected, mean, Math.Sqrt(all.Average(x => (x - mean) * (x - mean)) / all.Length));
    }

    /// <summary>Checks the share of values that meet a condition.</summary>
    public static void HasShare(double expected, double[] values, Func<double, bool> condition) =>
        IsNear(expected, (double)values.Count(condition) / values.Length, Math.Sqrt(expected * (1 - expected) / values.Length));

    public static void IsNear(double expected, double actual, double standardError) => Assert.True(
        Math.Abs(actual - expected) <= StandardErrors * standardError,
        $"Expected {expected} with a standard error of {standardError}, but found {actual}.");
}
