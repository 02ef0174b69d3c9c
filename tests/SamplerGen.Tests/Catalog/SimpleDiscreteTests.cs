using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;

namespace SamplerGen.Tests.Catalog;

/// <summary>Bernoulli, discrete uniform and the geometrics, against their closed forms.</summary>
public sealed class SimpleDiscreteTests
{
    [Fact]
    public void Bernoulli_has_its_law()
    {
        Agrees(new Bernoulli(0.3), _ => 0.7, k => Math.Log(k == 1 ? 0.3 : 0.7), 0.3, 0.21);
        DoesNotFit(new Bernoulli(0.31), _ => 0.7);
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void Certain_outcomes_hold_for_extreme_words(ulong word)
    {
        var rng = new Rng(new StuckSource(word));

        Assert.All(new Bernoulli(0).Samples(rng, 40), k => Assert.Equal(0, k));
        Assert.All(new Bernoulli(1).Samples(rng, 40), k => Assert.Equal(1, k));
        Assert.All(new Geometric(1).Samples(rng, 40), k => Assert.Equal(1, k));
        Assert.All(new GeometricFailures(1).Samples(rng, 40), k => Assert.Equal(0, k));
        Assert.All(new DiscreteUniform(-7, -7).Samples(rng, 40), k => Assert.Equal(-7, k));
        Assert.Equal(1, new Geometric(1).Density(1));
    }

    [Fact]
    public void Discrete_uniform_has_its_law()
    {
        Agrees(new DiscreteUniform(-2, 3), k => (k + 3) / 6, _ => -Math.Log(6), 0.5, 35.0 / 12);
        DoesNotFit(new DiscreteUniform(0, 99), k => (k + 1) / 101);
    }

    // Without rejection, a range of 3 · 2^62 would make every third value twice as likely.
    [Theory]
    [InlineData((1L << 62) - 1, -(1L << 61))]
    [InlineData(long.MaxValue, 0)]
    public void A_wide_uniform_range_has_no_bias(long upper, long middle)
    {
        var wide = new DiscreteUniform(long.MinValue, upper);
        long[] values = wide.Samples(new Rng(1), 30_000);
        var rng = new Rng(1);

        Assert.All(values, k => Assert.Equal(wide.Sample(rng), k));
        Fit.HasMean(1.0 / 3, values.Select(k => ((ulong)k ^ (1UL << 63)) % 3 == 0 ? 1.0 : 0));
        Fit.HasMean(0.5, values.Select(k => k < middle ? 1.0 : 0));
        Assert.Equal(middle - 0.5, wide.Mean);
    }

    [Fact]
    public void A_stuck_engine_is_reported() =>
        Assert.Throws<SamplingException>(() => new DiscreteUniform(1, 6).Samples(new Rng(new StuckSource(0)), 40));

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.99)]
    [InlineData(2.4e-10)]
    [InlineData(2.3e-10)]
    [InlineData(1.3887943864964021e-11)]
    public void The_geometrics_have_their_laws(double p)
    {
        double log = p < 1e-9 ? -p - (p * p / 2) : Math.Log(1 - p);

        Agrees(new Geometric(p), k => 1 - Math.Exp(k * log), k => Math.Log(p) + ((k - 1) * log), 1 / p, (1 - p) / p / p);
        Agrees(new GeometricFailures(p), k => 1 - Math.Exp((k + 1) * log), k => Math.Log(p) + (k * log), (1 / p) - 1, (1 - p) / p / p);
        DoesNotFit(new Geometric(p * 0.9), k => 1 - Math.Exp(k * log));
    }

    [Fact]
    public void A_geometric_near_the_end_of_long_reaches_every_integer()
    {
        long[] values = new Geometric(4e-18).Samples(new Rng(1), 50_000);

        Fit.HasMean(2.5e17, values.Select(k => (double)k));
        Fit.Passes(Law.Table([.. Enumerable.Repeat(1.0 / 64, 64)]).PValue([.. values.Select(k => (double)(k % 64))]));
        Assert.InRange(new Geometric(4e-18).Sample(new Rng(new ScriptedSource(0, ulong.MaxValue))), 9e18, long.MaxValue);
        Assert.Contains("overflow", Assert.Throws<ArgumentOutOfRangeException>(() => new Geometric(1e-19)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_parameters_give_an_error_or_values()
    {
        SurvivesAnyParameters((p, _, _) => new Bernoulli(p));
        SurvivesAnyParameters((p, _, _) => new Geometric(p));
        SurvivesAnyParameters((p, _, _) => new GeometricFailures(p));
        SurvivesAnyParameters((a, b, _) => new DiscreteUniform((long)a, (long)b));
        RefusesNaN("p", p => new Bernoulli(p));
        RefusesNaN("p", p => new Geometric(p));
        RefusesNaN("p", p => new GeometricFailures(p));
    }
}
