using System.Globalization;
using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace SamplerGen.Tests.Catalog;

/// <summary>The distributions that are drawn by trials of a fixed number of words.</summary>
public sealed class TrialDistributionTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, (Func<double[], IDistribution<double>> Create, string[] Parameters)> All = new()
    {
        ["BoxMullerNormal"] = (p => new BoxMullerNormal(p[0], p[1]), ["mean", "stddev"]),
        ["PolarNormal"] = (p => new PolarNormal(p[0], p[1]), ["mean", "stddev"]),
        ["TruncatedNormal"] = (p => new TruncatedNormal(p[0], p[1], p[2], p[3]), ["mean", "stddev", "lower", "upper"]),
        ["NoncentralChiSquared"] = (p => new NoncentralChiSquared(p[0], p[1]), ["freedom", "noncentrality"]),
        ["StudentT"] = (p => new StudentT(p[0], p[1], p[2]), ["location", "scale", "freedom"]),
        ["FisherSnedecor"] = (p => new FisherSnedecor(p[0], p[1]), ["d1", "d2"]),
        ["ExponentialPower"] = (p => new ExponentialPower(p[0], p[1], p[2]), ["location", "scale", "shape"]),
        ["InverseGaussian"] = (p => new InverseGaussian(p[0], p[1]), ["mu", "lambda"]),
        ["VonMises"] = (p => new VonMises(p[0], p[1]), ["mu", "kappa"]),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    [Fact]
    public void The_pair_methods_and_the_limits_of_others_are_normal() => Assert.All(
        new IDistribution<double>[] { new BoxMullerNormal(1, 2), new PolarNormal(1, 2), new StudentT(1, 2, Infinity), new TruncatedNormal(1, 2, -Infinity, Infinity) },
        normal => Agrees(normal, x => Peer.Normal.CDF(1, 2, x), x => Peer.Normal.PDFLn(1, 2, x), 1, 4));

    [Fact]
    public void A_degenerate_normal_has_one_value() => Assert.All(
        new IDistribution<double>[] { new BoxMullerNormal(3, 0), new PolarNormal(3, 0), new TruncatedNormal(3, 0, 1, 5), new TruncatedNormal(0, 0, 3, 5), new TruncatedNormal(0, 1, 3, 3) },
        point =>
        {
            Assert.All(point.Samples(new Rng(1), 50), x => Assert.Equal(3, x));
            Assert.Equal((3, 0, Infinity, 0), (point.Mean, point.Variance, point.Density(3), point.Density(4)));
        });

    // KS hardly sees the ziggurat's wedges, which hold 0.2% of the mass, or its tail.
    [Fact]
    public void The_normal_trial_thins_its_wedges_and_reaches_its_tail()
    {
        var normal = new TruncatedNormal(0, 1, -Infinity, Infinity);
        double[] values = normal.Samples(new Rng(1), 4_000_000);

        Assert.All([3, 3.5, 3.8, 4.1], z => Fit.HasShare(2 * Phi(-z), values, x => Math.Abs(x) > z));

        // The top layer is all wedge: its widest point fails with a high second word, and passes with a low one.
        double First(ulong test) => normal.Sample(new Rng(new ScriptedSource(ScriptedSource.WordFor(0.9) | 1023, test, 5, 0)));
        Assert.InRange(First(0), 0.05, 0.3);
        Assert.InRange(First(ulong.MaxValue), 0, 1e-15);
    }

    [Theory]
    [InlineData(0.3, double.NaN, double.NaN)]
    [InlineData(1.99, 1, Infinity)]
    [InlineData(2, 1, Infinity)]
    [InlineData(5, 1, 20.0 / 3)]
    [InlineData(3002, 1, 4 * 3002.0 / 3000)]
    public void StudentT_fits(double freedom, double mean, double variance) => Agrees(
        new StudentT(1, 2, freedom),
        x => Peer.StudentT.CDF(1, 2, freedom, x),
        x => Peer.StudentT.PDFLn(1, 2, freedom, x),
        mean,
        variance);

    [Theory]
    [InlineData(5, 8, 4.0 / 3, 88.0 / 45)]
    [InlineData(0.2, 8, 4.0 / 3, 248.0 / 9)]
    [InlineData(2, 2, Infinity, Infinity)]
    [InlineData(7, 1.99, Infinity, Infinity)]
    [InlineData(1.99, 1, Infinity, Infinity)]
    public void FisherSnedecor_fits(double d1, double d2, double mean, double variance) =>
        Agrees(new FisherSnedecor(d1, d2), x => Peer.FisherSnedecor.CDF(d1, d2, x), x => Peer.FisherSnedecor.PDFLn(d1, d2, x), mean, variance);

    [Theory]
    [InlineData(4, 2)]
    [InlineData(3, 0)]
    [InlineData(1.01, 3)]
    [InlineData(1, 3)]
    [InlineData(0.2, 1.5)]
    [InlineData(0.5, 30)]
    [InlineData(0.5, 0)]
    public void NoncentralChiSquared_fits_its_Poisson_mixture(double freedom, double noncentrality) => Agrees(
        new NoncentralChiSquared(freedom, noncentrality),
        x => NoncentralCdf(freedom, noncentrality, x),
        x => Math.Log(Enumerable.Range(0, 70).Sum(j => Math.Exp(-noncentrality / 2) * Math.Pow(noncentrality / 2, j) / SpecialFunctions.Factorial(j) * Peer.ChiSquared.PDF(freedom + (2 * j), x))),
        freedom + noncentrality,
        (2 * freedom) + (4 * noncentrality));

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(1.5)]
    [InlineData(2)]
    [InlineData(12)]
    public void ExponentialPower_fits(double shape) => Agrees(
        new ExponentialPower(0, 2, shape),
        x => PowerCdf(shape, x / 2),
        x => Math.Log(shape / 4 / SpecialFunctions.Gamma(1 / shape)) - Math.Pow(Math.Abs(x / 2), shape),
        0,
        4 * SpecialFunctions.Gamma(3 / shape) / SpecialFunctions.Gamma(1 / shape));

    [Theory]
    [InlineData(1, 2)]
    [InlineData(3, 600)]
    [InlineData(1e8, 2.25)]
    [InlineData(1e99, 1)]
    [InlineData(1e101, 1)]
    public void InverseGaussian_fits(double mu, double lambda) => Agrees(
        new InverseGaussian(mu, lambda),
        x => WaldCdf(mu, lambda, x),
        x => (0.5 * Math.Log(lambda / (2 * Math.PI * x * x * x))) - (lambda * Math.Pow((x / mu) - 1, 2) / (2 * x)),
        mu,
        mu * mu * mu / lambda);

    [Fact]
    public void A_huge_mean_leaves_the_inverse_Gaussian_positive()
    {
        double[] values = new InverseGaussian(1e8, 2.25).Samples(new Rng(1), 100_000);

        Assert.True(values.Min() > 0);
        Fit.HasShare(0.5, values, x => x < 4.945746);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(0.5)]
    [InlineData(2)]
    [InlineData(50)]
    public void VonMises_fits(double kappa) => Samples(new VonMises(3, kappa), Integral(x => kappa * (Math.Cos(x - 3) - 1), 3 - Math.PI, 3 + Math.PI));

    [Fact]
    public void Extreme_parameters_reach_the_limiting_laws()
    {
        Agrees(new VonMises(0, 1e300), x => Phi(x * 1e150), x => Peer.Normal.PDFLn(0, 1e-150, x), 0, 1e-300);
        Agrees(new VonMises(0, 0), x => 0.5 + (x / Math.Tau), _ => -Math.Log(Math.Tau), 0, Math.PI * Math.PI / 3);
        Agrees(new ExponentialPower(0, 1, 1e300), x => (x + 1) / 2, _ => Math.Log(0.5), 0, 1.0 / 3);
        Samples(new NoncentralChiSquared(0.5, 1e20), x => Phi((x - 1e20) / 2e10));
        Samples(new FisherSnedecor(1e20, 1e20), x => Phi((x - 1) / 2e-10));
        Samples(new FisherSnedecor(1, 1e300), x => SpecialFunctions.Erf(Math.Sqrt(x / 2)));
    }

    [Theory]
    [InlineData(-1, 0.99)]
    [InlineData(-1, 1)]
    [InlineData(0, Infinity)]
    [InlineData(0.001, 1.41)]
    [InlineData(0.001, 1.42)]
    [InlineData(-Infinity, -0.5)]
    [InlineData(-10.09, -10)]
    [InlineData(-10.1, -10)]
    [InlineData(10, 11)]
    [InlineData(100, 101)]
    [InlineData(1e6, Infinity)]
    [InlineData(5, 5.000000001)]
    [InlineData(-1e-200, 3e-200)]
    public void TruncatedNormal_fits(double a, double b) => Samples(new TruncatedNormal(0, 2, 2 * a, 2 * b), TruncatedCdf(a, b, 2));

    [Fact]
    public void Far_tails_have_their_means()
    {
        Fit.HasMean(10.0980684, new TruncatedNormal(0, 1, 10, 11).Samples(new Rng(1), 100_000));
        Fit.HasMean(100.009998, new TruncatedNormal(0, 1, 100, 101).Samples(new Rng(1), 100_000));

        // So far out, the distance from the bound is exponential with that rate.
        Agrees(new TruncatedNormal(-1e100, 1, 0, Infinity), x => 1 - Math.Exp(-1e100 * x), x => Math.Log(1e100) - (1e100 * x), 1e-100, 1e-200);
    }

    // The ends of the range get half a step each.
    [Fact]
    public void A_range_of_three_doubles_is_rounded_to_the_nearest()
    {
        double middle = Math.BitIncrement(5.0), upper = Math.BitIncrement(middle);
        double[] values = new TruncatedNormal(0, 1, 5, upper).Samples(new Rng(1), 100_000);

        Fit.HasShare(0.5, values, x => x == middle);
        Fit.HasShare(0.25, values, x => x == upper);
    }

    [Fact]
    public void Slightly_wrong_parameters_do_not_fit()
    {
        DoesNotFit(new BoxMullerNormal(0, 1.05), Phi);
        DoesNotFit(new PolarNormal(0.03, 1), Phi);
        DoesNotFit(new TruncatedNormal(0.4, 1, 10, 11), TruncatedCdf(10, 11, 1));
        DoesNotFit(new NoncentralChiSquared(0.2, 1.6), x => NoncentralCdf(0.2, 1.5, x));
        DoesNotFit(new StudentT(0, 1, 3.5), x => Peer.StudentT.CDF(0, 1, 5, x));
        DoesNotFit(new FisherSnedecor(4.4, 8), x => Peer.FisherSnedecor.CDF(5, 8, x));
        DoesNotFit(new ExponentialPower(0, 1, 1.35), x => PowerCdf(1.5, x));
        DoesNotFit(new InverseGaussian(1, 2.15), x => WaldCdf(1, 2, x));
        DoesNotFit(new VonMises(0, 2.2), Integral(x => 2 * Math.Cos(x), -Math.PI, Math.PI));
    }

    // scripts/catalog_reference.py writes the table.
    [Fact]
    public void Densities_and_moments_keep_their_digits_at_hard_parameters()
    {
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Catalog", "hard-densities.tsv"));

        Assert.NotEmpty(lines);
        Assert.All(lines, line =>
        {
            string[] cells = line.Split('\t');
            double[] row = [.. cells.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            IDistribution<double> distribution = All[cells[0]].Create(row[4..]);
            Assert.Equal(row[0], distribution.LogDensity(row[3]), 1e-10 * Math.Max(1, Math.Abs(row[0])));
            Assert.Equal(row[1], distribution.Mean, 1e-13 * Math.Abs(row[1]));
            Assert.Equal(row[2], distribution.Variance, 1e-11 * row[2]);
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_parameters_give_an_error_or_values_in_the_support(string name)
    {
        (var create, string[] parameters) = All[name];

        SurvivesAnyParameters((a, b, c) => HasDensities(create([a, b, c, c + Math.Abs(a * b)])));
        Assert.All(parameters, (parameter, place) => RefusesNaN(parameter, nan => create([.. Enumerable.Range(0, 4).Select(i => i == place ? nan : i + 1)])));
    }

    [Fact]
    public void Any_bounds_truncate_or_are_refused()
    {
        SurvivesAnyParameters((a, b, c) => HasDensities(new TruncatedNormal(a, b, -Infinity, c)));
        SurvivesAnyParameters((a, b, c) => HasDensities(new TruncatedNormal(0, a, b, c)));
        Assert.Equal("upper", Assert.Throws<ArgumentOutOfRangeException>(() => new TruncatedNormal(0, 1, 2, 1)).ParamName);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_stuck_engine_gives_values_or_an_error(string name)
    {
        IDistribution<double> distribution = All[name].Create([1, 2, 3, 4]);
        double[] values = [];
        Exception? fault = Record.Exception(() => values = distribution.Samples(new Rng(new StuckSource(0)), 256));

        Assert.True(fault is SamplingException || (fault is null && values.All(x => double.IsFinite(x) && x >= distribution.Minimum && x <= distribution.Maximum)));
    }

    [Fact]
    public void A_single_draw_from_a_stuck_engine_names_the_distribution() =>
        Assert.Contains("PolarNormal", Assert.Throws<SamplingException>(() => new PolarNormal().Sample(new Rng(new StuckSource(0)))).Message, StringComparison.Ordinal);

    private static IDistribution<double> HasDensities(IDistribution<double> distribution)
    {
        double drawn = distribution.Sample(new Rng(1));
        Assert.All([drawn, 0, 1, -1, double.Epsilon, double.MaxValue], x => Assert.False(double.IsNaN(distribution.LogDensity(x)), $"NaN near the value {drawn}."));
        Assert.Equal((0, 0), (distribution.Density(Infinity), distribution.Density(-Infinity)));
        return distribution;
    }

    private static double Phi(double z) => Peer.Normal.CDF(0, 1, z);

    private static double PowerCdf(double shape, double z) =>
        0.5 + (0.5 * Math.Sign(z) * (Math.Pow(Math.Abs(z), shape) is var y && y < 1e-10
            ? Math.Abs(z) / SpecialFunctions.Gamma(1 + (1 / shape))
            : SpecialFunctions.GammaLowerRegularized(1 / shape, y)));

    private static double WaldCdf(double mu, double lambda, double x) =>
        Phi(Math.Sqrt(lambda / x) * ((x / mu) - 1)) + (Math.Exp(2 * lambda / mu) * Phi(-Math.Sqrt(lambda / x) * ((x / mu) + 1)));

    // P(a, y) is the sum over i of y^(a + i) e^−y / Γ(a + i + 1), so term i counts for every Poisson value up to i.
    private static double NoncentralCdf(double freedom, double noncentrality, double x)
    {
        double a = freedom / 2, y = x / 2, term = Math.Exp((a * Math.Log(y)) - y - SpecialFunctions.GammaLn(a + 1));
        double mass = Math.Exp(-noncentrality / 2), below = 0, sum = 0;
        for (int i = 1; i < y || term > 1e-14; i++)
        {
            below += mass;
            sum += below * term;
            (term, mass) = (term * y / (a + i), mass * noncentrality / 2 / i);
        }

        return sum;
    }

    private static Func<double, double> TruncatedCdf(double a, double b, double stddev)
    {
        double peak = Math.Clamp(0, a, b), reach = 30 / Math.Max(3, Math.Abs(peak));
        Func<double, double> cdf = Integral(z => -(z - peak) * (z + peak) / 2, Math.Max(a, peak - reach), Math.Min(b, peak + reach));
        return x => cdf(x / stddev);
    }

    // The CDF of a density by the midpoint rule, right to about 1e-5.
    private static Func<double, double> Integral(Func<double, double> logDensity, double from, double to)
    {
        const int Cells = 8192;
        double[] sums = new double[Cells + 1];
        for (int i = 0; i < Cells; i++)
        {
            sums[i + 1] = sums[i] + Math.Exp(logDensity(from + ((to - from) * (i + 0.5) / Cells)));
        }

        return x =>
        {
            double place = Math.Clamp((x - from) / (to - from), 0, 1) * Cells;
            int cell = Math.Min((int)place, Cells - 1);
            return double.Lerp(sums[cell], sums[cell + 1], place - cell) / sums[Cells];
        };
    }
}
