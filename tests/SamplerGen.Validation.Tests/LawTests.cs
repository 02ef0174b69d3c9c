using MathNet.Numerics;
using SamplerGen.Validation.Laws;
using Exact = MathNet.Numerics.Distributions;

namespace SamplerGen.Validation.Tests;

/// <summary>CDFs computed from densities, beside exact ones.</summary>
public class LawTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, (Func<double, double> Density, double Min, double Max, Func<double, double> Quantile)> Continuous = new()
    {
        ["normal"] = (x => Math.Exp(-x * x / 2), -Infinity, Infinity, Z),
        ["far and narrow"] = (x => Bell((x - 1e6) / 0.01), -Infinity, Infinity, u => 1e6 + 0.01 * Z(u)),
        ["tiny scale"] = (x => Bell(x / 1e-280), -Infinity, Infinity, u => 1e-280 * Z(u)),
        ["huge scale"] = (x => Bell(x / 1e280), -Infinity, Infinity, u => 1e280 * Z(u)),
        ["tiny height"] = (x => 1e-290 * Bell(x), -Infinity, Infinity, Z),
        ["huge height"] = (x => 1e290 * Bell(x), -Infinity, Infinity, Z),
        ["two modes"] = (x => Bell(x + 50) + Bell(x - 50), -Infinity, Infinity, u => u < 0.5 ? Z(2 * u) - 50 : Z(2 * u - 1) + 50),
        ["Cauchy"] = (x => 1 / (1 + x * x), -Infinity, Infinity, u => Math.Tan(Math.PI * (u - 0.5))),
        ["very heavy tail"] = (x => Math.Pow(x, -1.05), 1, Infinity, u => Math.Pow(1 - u, -20)),
        ["log-normal"] = (x => Bell(Math.Log(x) / 10) / x, -Infinity, Infinity, u => Math.Exp(10 * Z(u))),
        ["jump"] = (x => x < 3 ? 0 : Math.Exp(-x), -Infinity, Infinity, u => 3 - Math.Log(1 - u)),
        ["truncated"] = (x => Math.Exp(-x), 100, 101, u => 100 - Math.Log(1 - u * (1 - Math.Exp(-1)))),
        ["gap"] = (x => x is > 1 and < 2 ? 0 : 1, 0, 3, u => u < 0.5 ? 2 * u : 2 * u + 1),
        ["pole at 0"] = (x => Math.Exp(-x) / Math.Sqrt(x), -Infinity, Infinity, u => Math.Pow(Z(0.5 + u / 2), 2) / 2),
        ["strong pole"] = (x => Math.Pow(x, -0.98), 0, 1, u => Math.Pow(u, 50)),
        ["poles at both ends"] = (x => 1 / Math.Sqrt(x * (1 - x)), 0, 1, u => Math.Pow(Math.Sin(Math.PI * u / 2), 2)),
        ["poles at ends that are not given"] = (x => 1 / Math.Sqrt(1 - x * x), -Infinity, Infinity, u => -Math.Cos(Math.PI * u)),
        ["pole inside"] = (x => 1 / Math.Sqrt(Math.Abs(x - 0.3)), -0.7, 1.3, u => 0.3 + (2 * u - 1) * Math.Abs(2 * u - 1)),
        ["pole between two doubles"] = (x => x / Math.Sqrt(Math.Abs(x * x - 2)), 1, Math.Sqrt(3), u => Math.Sqrt(2 + (2 * u - 1) * Math.Abs(2 * u - 1))),
        ["logistic, which overflows"] = (x => Math.Exp(x) / Math.Pow(1 + Math.Exp(x), 2), -Infinity, Infinity, u => Math.Log(u / (1 - u))),
        ["staircase"] = (x => Math.Floor(x) % 2, 0, 200, u => 2 * Math.Floor(100 * u) + 1 + 100 * u % 1),
    };

    private static readonly Dictionary<string, (Func<long, double> Mass, long Min, long[] Points, Func<long, double> Cdf)> Discrete = new()
    {
        ["Poisson"] = (k => Math.Pow(4, k) / SpecialFunctions.Gamma(k + 1), 0, [0, 3, 4, 15], k => Exact.Poisson.CDF(4, k)),
        ["two-sided"] = (k => Math.Pow(2, -Math.Abs(k)), long.MinValue, [-9, -1, 0, 5], k => k < 0 ? Math.Pow(2, k + 1) / 3 : 1 - Math.Pow(2, -k) / 3),
        ["heavy tail"] = (k => 1 / (k * (k + 1.0)), 1, [1, 2, 3, 1000, 300_000, 10_000_000], k => 1 - 1 / (k + 1.0)),
        ["wide"] = (k => Math.Exp(-k / 1e10), 0, [50_000, 2_000_000_000, 7_000_000_000, 90_000_000_000], k => 1 - Math.Exp(-(k + 1) / 1e10)),
        ["far modes"] = (k => k is 5 or 1_000_000_000_000 ? 1 : 0, long.MinValue, [5, 5, 1_000_000_000_000], k => k > 5 ? 1 : 0.5),
    };

    public static TheoryData<string> ContinuousNames => [.. Continuous.Keys];

    public static TheoryData<string> DiscreteNames => [.. Discrete.Keys];

    // A check of even a billion values cannot see an error of 1e-6.
    [Theory]
    [MemberData(nameof(ContinuousNames))]
    public void ADensityGivesItsCdfAndPassesItsOwnSampler(string name)
    {
        var (density, min, max, quantile) = Continuous[name];
        var rng = new Rng(1);
        double[] shares = [.. Enumerable.Range(0, 2000).Select(_ => rng.NextUniform())];
        var law = ContinuousLaw.FromDensity(density, [.. shares.Skip(1000).Select(quantile)], min, max);
        Assert.InRange(shares.Max(u => Math.Abs(law.Cdf(quantile(u)) - u)), 0, 1e-6);

        SamplerCheck.AgainstDensity(rng => quantile(rng.NextUniform()), density, min, max, count: 20_000);
        Assert.Throws<SamplerCheckException>(() => SamplerCheck.AgainstDensity(rng => quantile(Math.Pow(rng.NextUniform(), 1.06)), density, min, max, count: 20_000));
    }

    [Theory]
    [MemberData(nameof(DiscreteNames))]
    public void AMassFunctionGivesItsCdf(string name)
    {
        var (mass, min, points, cdf) = Discrete[name];
        var law = DiscreteLaw.FromMass(mass, points, min);
        Assert.All(points, k => Assert.Equal(cdf(k), law.Cdf(k), 1e-8));
    }

    private static double Bell(double z) => Math.Exp(-z * z / 2);

    private static double Z(double u) => Exact.Normal.InvCDF(0, 1, u);
}
