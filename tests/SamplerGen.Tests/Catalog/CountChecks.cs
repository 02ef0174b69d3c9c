using SamplerGen.Distributions;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Catalog;

/// <summary>Checks for distributions of counts.</summary>
internal static class CountChecks
{
    /// <summary>The CDF that the masses of the integers from 0 to <paramref name="last"/> add up to.</summary>
    public static Func<double, double> CdfOf(Func<int, double> logMass, double last)
    {
        double sum = 0;
        double[] sums = [.. Enumerable.Range(0, (int)last + 1).Select(k => sum += Math.Exp(logMass(k)))];
        return k => sums[(int)Math.Min(k, last)];
    }

    /// <summary>The values, density and moments agree with independent masses.</summary>
    public static void Agrees(IDistribution<long> distribution, Func<int, double> logMass, double mean, double variance)
    {
        double last = Math.Min(distribution.Maximum, mean + (40 * Math.Sqrt(variance)) + (100 * variance / mean) + 100);
        CatalogChecks.Agrees(distribution, CdfOf(k => k < distribution.Minimum ? double.NegativeInfinity : logMass(k), last), k => logMass((int)k), mean, variance);
        Assert.Equal(0, distribution.Density(long.MinValue));
        Assert.Equal(0, distribution.Density(long.MaxValue));
    }

    /// <summary>A count so large that it is normal to within 1e-7: it has that shape and variance, and any low bits.</summary>
    public static void IsNormalWithoutGaps(ISampler<long> sampler, long mean, double variance)
    {
        long[] values = sampler.Samples(new Rng(1), 50_000);
        double[] scores = [.. values.Select(k => (k - mean) / Math.Sqrt(variance))];
        var rng = new Rng(1);

        Fit.Passes(Law.StandardNormal.PValue(scores));
        Fit.HasMean(1, scores.Select(z => z * z));
        HasEvenLowBits(values);
        Assert.Equal(values[..2000], values[..2000].Select(_ => sampler.Sample(rng)));
    }

    public static void HasEvenLowBits(IEnumerable<long> values) => Fit.Passes(Fit.ChiSquared(values.Select(k => (double)(k & 63)), k => (k + 1) / 64));

    public static void IsAlways(long value, IDistribution<long> distribution)
    {
        foreach (Rng rng in new Rng[] { new(1), new(new StuckSource(0)), new(new StuckSource(ulong.MaxValue)) })
        {
            Assert.All([distribution.Sample(rng), .. distribution.Samples(rng, 100)], k => Assert.Equal(value, k));
        }

        Assert.Equal((1.0, 0.0, (double)value, 0.0), (distribution.Density(value), distribution.Density(value + 1), distribution.Mean, distribution.Variance));
    }

    public static void IsClose(double expected, double actual, double tolerance = 1e-13) =>
        Assert.Equal(expected, actual, tolerance * Math.Abs(expected));

    /// <summary>A count of any size from any double. NaN and negative values give one that must be refused.</summary>
    public static long ToCount(double x) => x >= 0 ? long.CreateSaturating(x) : -1;
}
