using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using Net = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

public class CountTests
{
    [Theory]
    [InlineData(0.01)]
    [InlineData(4)]
    [InlineData(19.99)]
    [InlineData(20)]
    [InlineData(100)]
    [InlineData(30_000.7)]
    [InlineData(200_000)]
    public void Poisson_fits(double lambda) => CountChecks.Agrees(new Poisson(lambda), k => Net.Poisson.PMFLn(lambda, k), lambda, lambda);

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.3, 20)]
    [InlineData(0.9, 20)]
    [InlineData(0.5, 79)]
    [InlineData(0.5, 80)]
    [InlineData(0.3, 500)]
    [InlineData(0.999, 25_000)]
    public void Binomial_fits(double p, int n) => CountChecks.Agrees(new Binomial(p, n), k => Net.Binomial.PMFLn(p, n, k), n * p, n * p * (1 - p));

    [Theory]
    [InlineData(5, 0.4)]
    [InlineData(0.03, 0.0009766)]
    [InlineData(0.03, 0.0009765)]
    [InlineData(1, 0.02)]
    [InlineData(40, 0.5)]
    [InlineData(40.1, 0.5)]
    [InlineData(1000, 0.5)]
    public void NegativeBinomial_fits(double r, double p) =>
        CountChecks.Agrees(new NegativeBinomial(r, p), k => Net.NegativeBinomial.PMFLn(r, p, k), r * (1 - p) / p, r * (1 - p) / (p * p));

    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(500, 200, 50)]
    [InlineData(52, 48, 5)]
    [InlineData(52, 4, 40)]
    [InlineData(52, 40, 45)]
    [InlineData(318, 159, 159)]
    [InlineData(320, 160, 160)]
    [InlineData(20_000, 15_000, 19_000)]
    public void Hypergeometric_fits(int population, int success, int draws)
    {
        var peer = new Net.Hypergeometric(population, success, draws);
        double share = (double)success / population;
        CountChecks.Agrees(new Hypergeometric(population, success, draws), peer.ProbabilityLn, draws * share, draws * share * (1 - share) * (population - draws) / (population - 1));
    }

    [Fact]
    public void Slightly_wrong_parameters_do_not_fit()
    {
        CatalogChecks.DoesNotFit(new Poisson(4.08), Law.Poisson(4).Cdf);
        CatalogChecks.DoesNotFit(new Poisson(100.5), Law.Poisson(100).Cdf);
        CatalogChecks.DoesNotFit(new Binomial(0.3, 502), k => Net.Binomial.CDF(0.3, 500, k));
        CatalogChecks.DoesNotFit(new NegativeBinomial(1002, 0.5), k => Net.NegativeBinomial.CDF(1000, 0.5, k));
        CatalogChecks.DoesNotFit(new Hypergeometric(500, 202, 50), CountChecks.CdfOf(new Net.Hypergeometric(500, 200, 50).ProbabilityLn, 50));
    }

    [Fact]
    public void Huge_counts_keep_their_variance_and_reach_every_integer()
    {
        const long Most = long.MaxValue;
        CountChecks.IsNormalWithoutGaps(new Poisson(1e16), 10_000_000_000_000_000, 1e16);
        CountChecks.IsNormalWithoutGaps(new Poisson(9.223372e18), (long)9.223372e18, 9.223372e18);
        CountChecks.IsNormalWithoutGaps(new Binomial(0.75, Most), Most / 4 * 3, Most * (3.0 / 16));
        CountChecks.IsNormalWithoutGaps(new Hypergeometric(Most, Most / 4 * 3, Most / 2), Most / 8 * 3, Most * (3.0 / 64));
        CountChecks.IsNormalWithoutGaps(new NegativeBinomial(1e18, 0.25), 3_000_000_000_000_000_000, 12e18);
    }

    [Fact]
    public void Rare_events_among_very_many_are_Poisson()
    {
        CatalogChecks.Samples(new Binomial(Math.ScaleB(3, -63), long.MaxValue), Law.Poisson(3).Cdf);
        CatalogChecks.Samples(new Hypergeometric(9_000_000_000_000_000_000, 30_000_000_000, 15_000_000_000), Law.Poisson(50).Cdf);
    }

    [Fact]
    public void A_search_ends_near_the_true_quantile_for_the_largest_uniform()
    {
        // P(X > 5) is 2e-17, and P(X > 4) is 3e-14.
        var binomial = new Binomial(3.1444753148558566e-10, 16_000_000);
        var rng = new Rng(new StuckSource(ulong.MaxValue));

        Assert.All([binomial.Sample(rng), .. binomial.Samples(rng, 100)], k => Assert.Equal(5, k));
        Fit.HasMean(0.00503116, binomial.Samples(new Rng(1), 400_000).Select(k => (double)k));
    }

    [Fact]
    public void Degenerate_parameters_give_one_value()
    {
        CountChecks.IsAlways(0, new Poisson(0));
        CountChecks.IsAlways(0, new Binomial(0, 9));
        CountChecks.IsAlways(9, new Binomial(1, 9));
        CountChecks.IsAlways(0, new Binomial(0.7, 0));
        CountChecks.IsAlways(0, new NegativeBinomial(1000, 1));
        CountChecks.IsAlways(0, new NegativeBinomial(0, 1e-300));
        CountChecks.IsAlways(0, new Hypergeometric(0, 0, 0));
        CountChecks.IsAlways(1, new Hypergeometric(1, 1, 1));
        CountChecks.IsAlways(7, new Hypergeometric(30, 7, 30));
        CountChecks.IsAlways(4, new Hypergeometric(30, 30, 4));
    }

    // The expected values of the next four tests are from mpmath at 70 digits.
    [Theory]
    [InlineData(1e+16, 10000000123456789, -20.101698217703277)]
    [InlineData(9e+18, 8999999992999999999, -25.463038882136065)]
    [InlineData(1e-310, 40, -28662.375792840925)]
    [InlineData(100, 121, -5.382586022315866)]
    [InlineData(100, 123, -5.788451050445358)]
    [InlineData(1000000.0, 3, -999960.3452277953)]
    public void Poisson_log_mass_does_not_cancel(double lambda, long k, double expected) => CountChecks.IsClose(expected, new Poisson(lambda).LogDensity(k));

    [Theory]
    [InlineData(0.3, 9223372036854775807, 2767011614056432640, -24.29604121661705)]
    [InlineData(0.9999999999999999, 9223372036854775807, 9223372036854774807, -4.656372888710255)]
    [InlineData(1e-300, 50, 50, -34538.77639491069)]
    [InlineData(0.5, 1000000000000, 0, -693147180559.9453)]
    public void Binomial_log_mass_does_not_cancel(double p, long n, long k, double expected) => CountChecks.IsClose(expected, new Binomial(p, n).LogDensity(k));

    [Theory]
    [InlineData(9223372036854775807, 3074457345618258602, 7378697629483820644, 2459565877494606882, -22.60940459848944)]
    [InlineData(9223372036854775807, 9223372036854775800, 4611686018427387903, 4611686018427387900, -1.2966822024302034)]
    [InlineData(1000000000000000, 1000000000, 100000000, 130, -7.460705398588036)]
    public void Hypergeometric_log_mass_does_not_cancel(long population, long success, long draws, long k, double expected) =>
        CountChecks.IsClose(expected, new Hypergeometric(population, success, draws).LogDensity(k));

    [Theory]
    [InlineData(1000000000000.0, 0.25, 3000005000000, -17.018569528331586)]
    [InlineData(1e-200, 0.5, 20, -477.37569448356203)]
    [InlineData(2.5, 1e-15, 1000000000000000, -35.823459265383605)]
    public void NegativeBinomial_log_mass_does_not_cancel(double r, double p, long k, double expected) =>
        CountChecks.IsClose(expected, new NegativeBinomial(r, p).LogDensity(k));

    [Fact]
    public void A_stuck_engine_is_an_error_for_rejection()
    {
        var rng = new Rng(new StuckSource(0));

        Assert.Contains("Poisson", Assert.Throws<SamplingException>(() => new Poisson(100).Sample(rng)).Message, StringComparison.Ordinal);
        Assert.Contains("Binomial", Assert.Throws<SamplingException>(() => new Binomial(0.3, 500).Samples(rng, 100)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_parameters_are_refused_or_served()
    {
        CatalogChecks.SurvivesAnyParameters((a, _, _) => new Poisson(a));
        CatalogChecks.SurvivesAnyParameters((a, b, _) => new Binomial(a, CountChecks.ToCount(b)));
        CatalogChecks.SurvivesAnyParameters((a, b, _) => new Binomial(1 - a, CountChecks.ToCount(b)));
        CatalogChecks.SurvivesAnyParameters((a, b, _) => new NegativeBinomial(a, b));
        CatalogChecks.SurvivesAnyParameters((a, b, c) => new Hypergeometric(CountChecks.ToCount(a), CountChecks.ToCount(b), CountChecks.ToCount(c)));
    }

    [Fact]
    public void Bad_parameters_are_named()
    {
        CatalogChecks.RefusesNaN("lambda", x => new Poisson(x));
        CatalogChecks.RefusesNaN("p", x => new Binomial(x, 3));
        CatalogChecks.RefusesNaN("r", x => new NegativeBinomial(x, 0.5));
        CatalogChecks.RefusesNaN("p", x => new NegativeBinomial(3, x));
        Assert.Throws<ArgumentOutOfRangeException>("lambda", () => new Poisson(1e19));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => new Binomial(0.5, -1));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => new NegativeBinomial(3, 1e-18));
        Assert.Throws<ArgumentOutOfRangeException>("population", () => new Hypergeometric(-1, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("success", () => new Hypergeometric(5, 6, 1));
        Assert.Throws<ArgumentOutOfRangeException>("draws", () => new Hypergeometric(5, 1, 6));
    }
}
