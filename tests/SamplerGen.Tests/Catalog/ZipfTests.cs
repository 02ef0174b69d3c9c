using SamplerGen.Distributions;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Catalog;

public class ZipfTests
{
    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.5, 1023)]
    [InlineData(1, 16)]
    [InlineData(1.0000000000001, 1025)]
    [InlineData(2, 100)]
    [InlineData(3, 2)]
    [InlineData(7, 50)]
    public void It_fits(double s, int n)
    {
        double Moment(int order) => Enumerable.Range(1, n).Sum(k => Math.Pow(k, order - s));
        double total = Moment(0), mean = Moment(1) / total;

        CountChecks.Agrees(new Zipf(s, n), k => Math.Log(Math.Pow(k, -s) / total), mean, (Moment(2) / total) - (mean * mean));
    }

    [Fact]
    public void A_slightly_wrong_exponent_does_not_fit() => CatalogChecks.DoesNotFit(new Zipf(2.04, 100), k => MathNet.Numerics.Distributions.Zipf.CDF(2, 100, k));

    [Theory]
    [InlineData(0, long.MaxValue)]
    [InlineData(0.5, 6_000_000_000_000_000_000)]
    public void Huge_ranks_follow_the_power_law_and_are_all_reached(double s, long n)
    {
        long[] ranks = new Zipf(s, n).Samples(new Rng(1), 50_000);

        Fit.Passes(Fit.KolmogorovSmirnov(ranks.Select(k => (double)k / n), x => Math.Pow(x, 1 - s)));
        CountChecks.HasEvenLowBits(ranks);
    }

    [Fact]
    public void An_exponent_just_above_one_spreads_over_every_scale()
    {
        double[] ranks = [.. new Zipf(1.0000000000001, long.MaxValue).Samples(new Rng(1), 100_000).Select(k => (double)k)];
        static double Harmonic(double n) => Math.Log(n + 0.5) + 0.5772156649015329;

        Assert.All([1e3, 1e10, 1e18], end => Fit.HasShare(Harmonic(end) / Harmonic(long.MaxValue), ranks, k => k <= end));
    }

    // The expected values are from mpmath's Hurwitz zeta function at 70 digits.
    [Theory]
    [InlineData(1.0000000000001, 9223372036854775807, -3.7897534010592664, 2.0845904170974058e+17, 9.178924759969908e+35)]
    [InlineData(0.5, 1000000000000000000, -21.41641301677618, 3.3333333357672576e+17, 8.888888887266274e+34)]
    [InlineData(2.5, 9223372036854775807, -0.29377889195726214, 1.9473724658260505, 4527811174.182754)]
    [InlineData(3.25, 1000000000, -0.14768869094523962, 1.25972425030885, 2.357890861786154)]
    [InlineData(60.5, 1000, -6.133173666869692e-19, 1.0, 6.13317366727828e-19)]
    public void Mass_and_moments_are_right_for_any_number_of_ranks(double s, long n, double logMassOfOne, double mean, double variance)
    {
        var zipf = new Zipf(s, n);

        CountChecks.IsClose(logMassOfOne, zipf.LogDensity(1));
        CountChecks.IsClose(mean, zipf.Mean);
        CountChecks.IsClose(variance, zipf.Variance);
    }

    [Fact]
    public void A_huge_exponent_or_one_rank_always_gives_one()
    {
        CountChecks.IsAlways(1, new Zipf(10_000, long.MaxValue));
        CountChecks.IsAlways(1, new Zipf(double.MaxValue, 100));
        CountChecks.IsAlways(1, new Zipf(0.5, 1));
    }

    [Fact]
    public void A_stuck_engine_is_an_error() => Assert.Throws<SamplingException>(() => new Zipf(2, 3).Sample(new Rng(new StuckSource(ulong.MaxValue))));

    [Fact]
    public void Any_parameters_are_refused_or_served()
    {
        CatalogChecks.SurvivesAnyParameters((a, b, _) => new Zipf(a, CountChecks.ToCount(b)));
        CatalogChecks.RefusesNaN("s", x => new Zipf(x, 3));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => new Zipf(1, 0));
    }
}
