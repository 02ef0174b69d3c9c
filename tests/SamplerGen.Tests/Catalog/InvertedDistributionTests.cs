using SamplerGen.Distributions;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

/// <summary>The distributions that are drawn by inversion, against Math.NET's CDFs and densities.</summary>
public sealed class InvertedDistributionTests
{
    private static readonly Dictionary<string, (Func<double, double, double, IDistribution<double>> Create, string[] Parameters)> All = new()
    {
        ["ContinuousUniform"] = ((a, b, _) => new ContinuousUniform(a, b), ["lower", "upper"]),
        ["Exponential"] = ((a, _, _) => new Exponential(a), ["rate"]),
        ["Cauchy"] = ((a, b, _) => new Cauchy(a, b), ["location", "scale"]),
        ["Laplace"] = ((a, b, _) => new Laplace(a, b), ["location", "scale"]),
        ["Logistic"] = ((a, b, _) => new Logistic(a, b), ["mean", "scale"]),
        ["Gumbel"] = ((a, b, _) => new Gumbel(a, b), ["location", "scale"]),
        ["Weibull"] = ((a, b, _) => new Weibull(a, b), ["shape", "scale"]),
        ["Pareto"] = ((a, b, _) => new Pareto(a, b), ["scale", "shape"]),
        ["Rayleigh"] = ((a, _, _) => new Rayleigh(a), ["scale"]),
        ["Triangular"] = ((a, b, c) => new Triangular(a, b, c), ["lower", "upper", "mode"]),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    [Fact]
    public void Each_agrees_with_its_namesake()
    {
        Like(new ContinuousUniform(2, 10), new Peer.ContinuousUniform(2, 10));
        Like(new Exponential(5), new Peer.Exponential(5));
        Like(new Laplace(1, 2), new Peer.Laplace(1, 2));
        Like(new Logistic(1, 2), new Peer.Logistic(1, 2));
        Like(new Weibull(0.7, 2), new Peer.Weibull(0.7, 2));
        Like(new Weibull(2, 3), new Peer.Weibull(2, 3));
        Like(new Pareto(2, 3), new Peer.Pareto(2, 3));
        Like(new Rayleigh(2), new Peer.Rayleigh(2));
        Like(new Triangular(1, 10, 3), new Peer.Triangular(1, 10, 3));
        Like(new Triangular(1, 10, 1), new Peer.Triangular(1, 10, 1));
        Like(new Triangular(1, 10, 10), new Peer.Triangular(1, 10, 10));
        Agrees(new Cauchy(1, 2), x => Peer.Cauchy.CDF(1, 2, x), x => Peer.Cauchy.PDFLn(1, 2, x), double.NaN, double.NaN);
        Agrees(new Gumbel(1, 2), x => Math.Exp(-Math.Exp((1 - x) / 2)), x => ((1 - x) / 2) - Math.Exp((1 - x) / 2) - Math.Log(2),
            1 + (2 * MathNet.Numerics.Constants.EulerMascheroni), 4 * Math.PI * Math.PI / 6);
    }

    [Fact]
    public void A_rate_that_is_3_percent_off_does_not_fit() => DoesNotFit(new Exponential(5.15), x => Peer.Exponential.CDF(5, x));

    // For a large shape, log X is Gumbel with scale 1 / shape.
    [Fact]
    public void The_variance_of_a_narrow_Weibull_does_not_cancel() => Assert.Equal(Math.PI * Math.PI / 6, new Weibull(1e12, 1e12).Variance, 1e-9);

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_parameters_give_an_error_or_values_in_the_support(string name)
    {
        (var create, string[] parameters) = All[name];

        SurvivesAnyParameters(create);
        Assert.All(parameters, (parameter, place) => RefusesNaN(parameter, nan => create(place == 0 ? nan : 1, place == 1 ? nan : 3, place == 2 ? nan : 2)));
    }

    [Fact]
    public void A_distribution_serves_as_a_proposal() =>
        Support.Fit.Passes(Support.Law.StandardNormal.PValue(new NormalUnderCatalogLaplace().Samples(new Rng(1), 100_000)));

    private static void Like(IDistribution<double> ours, Peer.IContinuousDistribution peer) =>
        Agrees(ours, peer.CumulativeDistribution, x => Math.Log(peer.Density(x)), peer.Mean, peer.Variance);
}

[AcceptanceRejection(nameof(Density), Proposal = nameof(Proposal), C = 1.32)]
internal sealed partial class NormalUnderCatalogLaplace
{
    private static readonly Laplace Proposal = new();

    private static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);
}
