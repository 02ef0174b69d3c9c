using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

/// <summary>Categorical, the weighted choice and the mixture.</summary>
public sealed class WeightedTests
{
    [Fact]
    public void Categorical_has_its_law()
    {
        double[] masses = [0.1, 0.2, 0.2, 0.2, 0.3];

        Agrees(new Categorical([1, 2, 2, 2, 3]), Law.Table(masses).Cdf, k => Math.Log(masses[(int)k]), 2.4, 1.84);
        DoesNotFit(new Categorical([1.1, 2, 2, 2, 3]), Law.Table(masses).Cdf);
    }

    [Fact]
    public void Equal_weights_that_round_stay_equal() =>
        Agrees(new Categorical([.. Enumerable.Repeat(1.0 / 1533, 1533)]), k => (k + 1) / 1533, _ => -Math.Log(1533), 766, ((1533.0 * 1533) - 1) / 12);

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void A_zero_weight_is_never_drawn(ulong word)
    {
        Assert.All(new Categorical([0, 1]).Samples(new Rng(new StuckSource(word)), 40), k => Assert.Equal(1, k));
        Assert.All(new Categorical([0, 1, 2, 0]).Samples(new Rng(new StuckSource(word)), 40), k => Assert.InRange(k, 1, 2));
        Assert.Equal(0, new Categorical([5]).Sample(new Rng(new StuckSource(word))));
    }

    [Fact]
    public void Any_weights_give_an_error_or_values()
    {
        SurvivesAnyParameters((a, b, c) => new Categorical([a, b, c]));
        RefusesNaN("probabilityMass", weight => new Categorical([1, weight]));
        RefusesNaN("weights", weight => new WeightedChoice<char>([1, weight], ['a', 'b']));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Categorical([]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Categorical([0, 0]));
        Assert.Equal("items", Assert.Throws<ArgumentException>(() => new WeightedChoice<char>([1, 2], ['a'])).ParamName);
        Assert.Equal("components", Assert.Throws<ArgumentNullException>(() => new Mixture<int>([1], [null!])).ParamName);
        Assert.Equal(0.5, new Categorical([double.MaxValue, double.MaxValue]).Density(0));
    }

    [Fact]
    public void A_choice_gives_its_items_in_proportion_and_keeps_its_own_copies()
    {
        double[] weights = [9, 1];
        string[] items = ["coin", "gem"];
        var choice = new WeightedChoice<string>(weights, items);
        (weights[1], items[1]) = (9, "stone");

        Fit.HasMean(0.1, choice.Samples(new Rng(1), 50_000).Select(item => item == "gem" ? 1.0 : 0));
        Streams.AreOne(new WeightedChoice<double>([1, 2, 3], [0.5, 7, -1]), () => new Rng(2));
    }

    [Fact]
    public void A_mixture_has_the_weighted_law()
    {
        static double Cdf(double weight, double x) => (weight * Peer.Normal.CDF(-2, 1, x)) + ((1 - weight) * Peer.Laplace.CDF(2, 1, x));
        var mixture = new Mixture<double>([1, 3], [new Normal(-2, 1), new Laplace(2, 1)]);
        double[] values = mixture.Samples(new Rng(1), 100_000);

        Fit.Passes(Fit.KolmogorovSmirnov(values, x => Cdf(0.25, x)));
        Fit.Fails(Fit.KolmogorovSmirnov(values, x => Cdf(0.27, x)));
        Streams.AreOne(mixture, () => new Rng(2));
        Assert.Equal((1, 4.75), (mixture.Mean, mixture.Variance));
        Assert.Equal((0.25 * Peer.Normal.PDF(-2, 1, 0)) + (0.375 * Math.Exp(-2)), mixture.Density(0), 1e-15);
        Assert.Equal(Math.Log(mixture.Density(0)), mixture.LogDensity(0), 1e-14);
        Assert.Equal(Math.Log(0.375) - 1000, mixture.LogDensity(1002), 1e-11);
    }

    [Fact]
    public void A_mixture_of_plain_samplers_says_why_it_has_no_density()
    {
        var mixture = new Mixture<double>([1, 1], [new Laplace(), new Calling<double>(_ => 4)]);

        Assert.Contains(4, mixture.Samples(new Rng(1), 50));
        Assert.Contains("component 1", Assert.Throws<NotSupportedException>(() => mixture.Density(0)).Message, StringComparison.Ordinal);
    }
}
