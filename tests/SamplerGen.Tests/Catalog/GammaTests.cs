using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace SamplerGen.Tests.Catalog;

/// <summary>The gamma distribution and those that are a power of it.</summary>
public sealed class GammaTests
{
    /// <summary>A point of the second layer at −3.79, where the cube is negative for any shape below 1.9.</summary>
    internal const ulong AlwaysRejected = 0xF000_0000_0000_0801;

    // The method changes at shape 1, the density at 16, and the form of the cube at 1024⅓.
    [Theory]
    [InlineData(0.03, 1e-5)]
    [InlineData(0.999, 1)]
    [InlineData(1, 3)]
    [InlineData(1.001, 5.6)]
    [InlineData(15.9, 1)]
    [InlineData(16, 1e200)]
    [InlineData(1024, 2)]
    [InlineData(1025, 2)]
    public void Gamma_agrees_with_its_formulas(double shape, double rate) =>
        Agrees(new Gamma(shape, rate), x => Cdf(shape, rate * x), x => LogDensity(shape, rate * x) + Math.Log(rate), shape / rate, shape / rate / rate);

    [Theory]
    [InlineData(0.6)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(64)]
    public void Each_power_agrees_with_its_formulas(double freedom)
    {
        double shape = freedom / 2, mean = Math.Sqrt(2) * SpecialFunctions.Gamma(shape + 0.5) / SpecialFunctions.Gamma(shape);

        Agrees(new ChiSquared(freedom), x => Cdf(shape, x / 2), x => Peer.ChiSquared.PDFLn(freedom, x), freedom, 2 * freedom);
        Agrees(new Chi(freedom), x => Cdf(shape, x * x / 2), x => Peer.Chi.PDFLn(freedom, x), mean, freedom - (mean * mean));
        Agrees(new InverseGamma(shape, 3), x => 1 - Cdf(shape, 3 / x), x => LogDensity(shape, 3 / x) + Math.Log(3 / (x * x)),
            shape > 1 ? 3 / (shape - 1) : double.PositiveInfinity, shape > 2 ? 9 / ((shape - 1) * (shape - 1) * (shape - 2)) : double.PositiveInfinity);
    }

    [Fact]
    public void Erlang_agrees_with_its_formulas()
    {
        Agrees(new Erlang(3, 2), x => 1 - (Math.Exp(-2 * x) * (1 + (2 * x) + (2 * x * x))), x => Math.Log(4 * x * x) - (2 * x), 1.5, 0.75);
        Assert.Equal("shape", Assert.Throws<ArgumentOutOfRangeException>(() => new Erlang(0, 1)).ParamName);
    }

    [Fact]
    public void A_slightly_wrong_distribution_does_not_fit()
    {
        DoesNotFit(new Gamma(0.51, 1), x => Cdf(0.5, x));
        DoesNotFit(new Gamma(2.04, 1), x => Cdf(2, x));
        DoesNotFit(new Chi(5.1), x => Cdf(2.5, x * x / 2));
        DoesNotFit(new InverseGamma(2.5, 3.06), x => 1 - Cdf(2.5, 3 / x));
    }

    // Squeezes that are a little too bold would pass any test of fit, so each decision is held to the paper's test.
    [Theory]
    [InlineData(1)]
    [InlineData(1.3)]
    [InlineData(9)]
    [InlineData(2000)]
    public void A_trial_decides_as_the_exact_test_does(double shape)
    {
        Rng rng = new(1), same = new(1);
        var trial = new GammaTrial(shape);
        double d = shape - (1.0 / 3);
        for (int i = 0; i < 500_000; i++)
        {
            ulong point = same.NextUInt64();
            int layer = (int)(point % Ziggurat.Layers);
            double width = Ziggurat.Widths[layer], above = Ziggurat.Widths[layer + 1], u = 1 - same.NextUniform(), share = 1;
            if (!Ziggurat.Propose(point, out double x))
            {
                x = layer == 0 ? Ziggurat.Tail(point) : x;
                share = layer == 0 ? 1 : (Math.Exp(-x * x / 2) - Math.Exp(-width * width / 2)) / (Math.Exp(-above * above / 2) - Math.Exp(-width * width / 2));
            }

            double v = Math.Pow(1 + (x / Math.Sqrt(9 * d)), 3);
            double expected = v > 0 && Math.Log(u / share) < (x * x / 2) + (d * (1 - v + Math.Log(v))) ? d * v : GammaTrial.Rejected;
            Assert.Equal(expected, trial.Run(rng), 1e-11 * expected);
        }
    }

    // As the shape falls, X^shape becomes uniform, with an error of the order of the shape.
    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-100)]
    [InlineData(1e-6)]
    public void The_logarithm_is_right_where_the_value_underflows(double shape)
    {
        var rng = new Rng(1);
        var gamma = new StandardGamma(shape);

        Fit.Passes(Law.Uniform(0, 1).PValue([.. Enumerable.Range(0, 50_000).Select(_ => Math.Exp(shape * gamma.SampleLog(rng)))]));
        Fit.HasShare(-SpecialFunctions.Expm1(shape * Math.Log(1e-300)), new Gamma(shape, 1).Samples(rng, 200_000), x => x > 1e-300);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(7)]
    public void The_logarithm_is_that_of_the_value_from_the_same_words(double shape)
    {
        Rng rng = new(1), same = new(1);
        var gamma = new StandardGamma(shape);

        Assert.All(Enumerable.Range(0, 1000), _ => Assert.Equal(Math.Log(gamma.Sample(rng)), gamma.SampleLog(same), 1e-12));
    }

    [Fact]
    public void A_value_underflows_only_if_its_scaled_form_does() =>
        Fit.HasShare(Math.Pow(10, -0.55) / SpecialFunctions.Gamma(1.001), new Gamma(0.001, 1e-250).Samples(new Rng(1), 100_000), x => x < 1e-300);

    [Theory]
    [InlineData(1e10)]
    [InlineData(1e24)]
    public void A_large_shape_gives_a_normal_law(double shape) => Samples(new Gamma(shape, 1), x => Law.StandardNormal.Cdf((x - shape) / Math.Sqrt(shape)));

    [Theory]
    [InlineData(1e40)]
    [InlineData(1e300)]
    public void A_huge_shape_gives_its_mean_and_a_normal_peak(double shape)
    {
        Assert.All(new Gamma(shape, 1).Samples(new Rng(1), 1000), x => Assert.Equal(shape, x));
        Assert.Equal(-0.5 * Math.Log(2 * Math.PI * shape), new Gamma(shape, 1).LogDensity(shape), 1e-12);
        Assert.Equal(0.5, new Chi(shape).Variance, 1e-15);
    }

    [Fact]
    public void Densities_have_their_limits_at_the_ends()
    {
        Assert.Equal([double.PositiveInfinity, 0], [new Gamma(0.5, 3).Density(0), new Gamma(2, 3).Density(0)]);
        Assert.Equal(3, new Gamma(1, 3).Density(0), 1e-14);
        Assert.Equal(Math.Sqrt(2 / Math.PI), new Chi(1).Density(0), 1e-14);
        Assert.Equal(Math.Sqrt(2 / Math.PI), new Chi(1).Density(1e-200), 1e-12);
        Assert.Equal(0, new InverseGamma(2, 3).Density(0));
        Assert.All<IDistribution<double>>(
            [new Gamma(2, 3), new Gamma(20, 3), new Chi(3), new InverseGamma(2, 3), new InverseGamma(20, 3), new LogNormal(0, 1), new Beta(2, 3)],
            distribution => Assert.Equal(0, distribution.Density(double.PositiveInfinity)));
    }

    [Fact]
    public void Any_parameters_give_an_error_or_values_in_the_support()
    {
        SurvivesAnyParameters((a, b, _) => new Gamma(a, b));
        SurvivesAnyParameters((a, b, _) => new Erlang(long.CreateSaturating(a), b));
        SurvivesAnyParameters((a, b, _) => new InverseGamma(a, b));
        SurvivesAnyParameters((a, _, _) => new Chi(a));
        SurvivesAnyParameters((a, _, _) => new ChiSquared(a));
        RefusesNaN("shape", nan => new Gamma(nan, 1));
        RefusesNaN("rate", nan => new Gamma(1, nan));
        RefusesNaN("rate", nan => new Erlang(1, nan));
        RefusesNaN("shape", nan => new InverseGamma(nan, 1));
        RefusesNaN("scale", nan => new InverseGamma(1, nan));
        RefusesNaN("freedom", nan => new Chi(nan));
        RefusesNaN("freedom", nan => new ChiSquared(nan));
    }

    [Fact]
    public void A_stuck_engine_throws()
    {
        Assert.Throws<SamplingException>(() => new Gamma(1.5, 1).Sample(new Rng(new StuckSource(AlwaysRejected))));
        Assert.Throws<SamplingException>(() => new Gamma(1.5, 1).Samples(new Rng(new StuckSource(AlwaysRejected)), 100));
    }

    // Math.NET takes an argument below 1e-15 for 0. The first term of the series serves there.
    private static double Cdf(double shape, double y) =>
        y < 1e-10 ? Math.Exp((shape * Math.Log(y)) - SpecialFunctions.GammaLn(shape + 1)) : SpecialFunctions.GammaLowerRegularized(shape, y);

    private static double LogDensity(double shape, double y) => ((shape - 1) * Math.Log(y)) - y - SpecialFunctions.GammaLn(shape);
}
