using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace SamplerGen.Tests.Catalog;

public sealed class BetaTests
{
    [Theory]
    [InlineData(2, 6)]
    [InlineData(1, 1)]
    [InlineData(0.999, 1.001)]
    [InlineData(0.05, 3)]
    [InlineData(3, 0.6)]
    [InlineData(0.3, 0.7)]
    [InlineData(1500, 20)]
    public void Beta_agrees_with_its_formulas(double a, double b) => Agrees(
        new Beta(a, b),
        x => Peer.Beta.CDF(a, b, x),
        x => ((a - 1) * Math.Log(x)) + ((b - 1) * Math.Log(1 - x)) - SpecialFunctions.BetaLn(a, b),
        a / (a + b),
        a * b / ((a + b) * (a + b) * (a + b + 1)));

    [Fact]
    public void A_slightly_wrong_distribution_does_not_fit()
    {
        DoesNotFit(new Beta(2.05, 6), x => Peer.Beta.CDF(2, 6, x));
        DoesNotFit(new Beta(0.31, 0.7), x => Peer.Beta.CDF(0.3, 0.7, x));
    }

    [Theory]
    [InlineData(4.243e-6, 0.0012676)]
    [InlineData(1e-300, 3e-300)]
    [InlineData(3 * double.Epsilon, double.Epsilon)]
    public void Tiny_shapes_keep_their_mean(double a, double b)
    {
        double[] values = new Beta(a, b).Samples(new Rng(1), 500_000);

        Assert.True(values.All(x => x is >= 0 and <= 1));
        Fit.HasMean(a / (a + b), values);
        Streams.AreOne(new Beta(a, b), () => new Rng(2));
    }

    [Fact]
    public void Tiny_shapes_reach_far_below_the_rounding_of_one() =>
        Fit.HasShare(Peer.Beta.CDF(0.002, 0.001, 1e-250), new Beta(0.002, 0.001).Samples(new Rng(1), 200_000), x => x < 1e-250);

    // As b grows, b X becomes a gamma value; as both grow, X becomes normal.
    [Fact]
    public void Huge_shapes_give_their_limits()
    {
        double spread = Math.Sqrt(0.25 * 0.75 / 4e20);

        Agrees(new Beta(2, 1e300), x => Law.Gamma(2, 1e300).Cdf(x), x => Math.Log(1e300) + Math.Log(1e300 * x) - (1e300 * x), 2e-300, 0);
        Samples(new Beta(1e20, 3e20), x => Peer.Normal.CDF(0.25, spread, x));
        Assert.Equal(Peer.Normal.PDFLn(0.25, spread, 0.25), new Beta(1e20, 3e20).LogDensity(0.25), 1e-12);
        Assert.Equal(Math.Log(1e30) - (0.5 * Math.Log(2 * Math.PI * 1e15)), new Beta(1e15, 1e30).LogDensity(1e-15), 1e-12);
        Assert.All(new Beta(1e300, 1e300).Samples(new Rng(1), 100), x => Assert.Equal(0.5, x));
    }

    [Fact]
    public void The_density_has_its_limits_at_the_ends()
    {
        Assert.Equal([double.PositiveInfinity, 0, 0], [new Beta(0.5, 2).Density(0), new Beta(0.5, 2).Density(1), new Beta(1, 1).Density(1.1)]);
        Assert.Equal(3, new Beta(1, 3).Density(0), 1e-13);
        Assert.Equal(30, new Beta(30, 1).Density(1), 1e-12);
        Assert.Equal(0.5, new Beta(1, 0.5).Density(0), 1e-14);
    }

    [Fact]
    public void Any_parameters_give_an_error_or_values_in_the_support()
    {
        SurvivesAnyParameters((a, b, _) => new Beta(a, b));
        RefusesNaN("a", nan => new Beta(nan, 1));
        RefusesNaN("b", nan => new Beta(1, nan));
    }

    [Fact]
    public void A_stuck_engine_throws() =>
        Assert.Throws<SamplingException>(() => new Beta(1.5, 100).Sample(new Rng(new StuckSource(GammaTests.AlwaysRejected))));
}
