using System.Globalization;
using SamplerGen.Distributions;
using SamplerGen.Examples;
using static SamplerGen.Validation.Tests.GoodnessOfFitTests;
using Exact = MathNet.Numerics.Distributions;

namespace SamplerGen.Validation.Tests;

public class SamplerCheckTests
{
    private const int Few = 20_000;

    private static readonly Normal Z = new();

    [Fact]
    public void TheGammaExamplePassesAndTheListingThatIsEightPercentLowFails()
    {
        SamplerCheck.AgainstCdf(new RepairTime(), Cdf);
        SamplerCheck.AgainstDensity(new RepairTime(), Density);
        Fails("should hold", () => SamplerCheck.AgainstCdf(Listing, Cdf, count: Few));
        Fails("The range x ≥ 0.", () => SamplerCheck.AgainstDensity(Listing, Density));

        static double Cdf(double x) => Exact.Gamma.CDF(1.3, 5.6, Math.Max(x, 0));
        static double Density(double x) => Math.Pow(x, 0.3) * Math.Exp(-5.6 * x);
        static double Listing(Rng rng)
        {
            var x = -Math.Log(rng.NextUniform()) / 5.6;
            return rng.NextUniform() * 1.2 * Exact.Exponential.PDF(5.6, x) < Exact.Gamma.PDF(1.3, 5.6, x) ? x : Listing(rng);
        }
    }

    [Fact]
    public void SlightlyWrongNormalsFail()
    {
        SamplerCheck.AgainstCdf(Z, Phi);
        Fails("Normal does not give", () => SamplerCheck.AgainstCdf(new Normal(0.02, 1), Phi));
        Fails("Worst range", () => SamplerCheck.AgainstCdf(new Normal(0, 1.02), Phi));
        Fails("Worst range", () => SamplerCheck.AgainstCdf(new StudentT(0, 1, 50), Phi));
        Fails("The greatest value is 3.4", () => SamplerCheck.AgainstCdf(new TruncatedNormal(0, 1, -10, 3.5), Phi));
        Fails("The greatest value is 9", () => SamplerCheck.AgainstCdf(rng => rng.Next(2000) == 0 ? 9 : Z.Sample(rng), Phi, count: Few));
        Fails("Worst range", () => SamplerCheck.AgainstCdf(rng => Math.Round(Z.Sample(rng), 2), Phi));
    }

    [Fact]
    public void AFailureSaysWhereTheFitIsOffInEveryCulture()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            var failure = Assert.Throws<SamplerCheckException>(() => SamplerCheck.AgainstCdf(WithAHole, Phi));
            Assert.Matches(@"The range -1\.(5|49)\d* ≤ x ≤ -1\.4[89]\d* holds (0|0\.0\d+)% of the values, and should hold 0\.\d+%", failure.Message);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        static double WithAHole(Rng rng) => Z.Sample(rng) is var x and not (> -1.5 and < -1.49) ? x : WithAHole(rng);
    }

    [Fact]
    public void DependentValuesFail()
    {
        var last = 0.0;
        Fails("at lag 1", () => SamplerCheck.AgainstCdf(rng => last = 0.03 * last + Math.Sqrt(1 - 0.0009) * Z.Sample(rng), Phi));
        Fails("Serial correlation of spread", () => SamplerCheck.AgainstCdf(rng => last = rng.Next(10) == 0 ? Math.CopySign(last, Z.Sample(rng)) : Z.Sample(rng), Phi, count: Few));
    }

    [Theory]
    [InlineData(0.2, 0)]
    [InlineData(0, 0.2)]
    public void SampleAndFillAreBothChecked(double sampleShift, double fillShift) =>
        Fails("Worst range", () => SamplerCheck.AgainstCdf(new TwoFaced(new(sampleShift), new(fillShift)), Phi, count: Few));

    [Fact]
    public void MassThatTheSamplerNeverReachesIsFound()
    {
        Fails("should hold 50", () => SamplerCheck.AgainstDensity(Z, x => Z.Density(x) + Z.Density(x - 1000), count: Few));
        Fails("should hold 50", () => SamplerCheck.AgainstDensity(rng => Math.Abs(Z.Sample(rng)), Z.Density, count: Few));
        Fails("should hold 50", () => SamplerCheck.AgainstDensity(rng => rng.Next(2), k => k is 0 or 1 or 50_000 or 50_001 ? 1 : 0, 0, 60_000, count: Few));
    }

    [Fact]
    public void OneImpossibleValueFails()
    {
        Fails("The first is NaN, at index 7", () => SamplerCheck.AgainstCdf(Once(double.NaN, Z.Sample), Phi, count: Few));
        Fails("The greatest value is Infinity", () => SamplerCheck.AgainstCdf(Once(double.PositiveInfinity, Z.Sample), Phi, count: Few));
        Fails("The first is -1, at index 7", () => SamplerCheck.AgainstDensity(Once(-1, rng => rng.NextUniform()), _ => 1, 0, 1, count: Few));
        Fails("The first is 1.5", () => SamplerCheck.AgainstDensity(Once(1.5, rng => rng.NextUniform() + 2 * rng.Next(2)), x => x is > 1 and < 2 ? 0 : 1, 0, 3, count: Few));
        Fails("The first is 1,", () => SamplerCheck.AgainstDensity(Once(1, rng => 2 * rng.Next(2)), k => k is 0 or 2 ? 1 : 0, count: Few));
        Fails("The first is 1,", () => SamplerCheck.AgainstCdf(Once(1, rng => 2 * rng.Next(2)), k => k < 0 ? 0 : k < 2 ? 0.5 : 1, count: Few));

        static Func<Rng, T> Once<T>(T odd, Func<Rng, T> usual)
        {
            var drawn = 0;
            return rng => drawn++ == 7 ? odd : usual(rng);
        }
    }

    [Fact]
    public void SlightlyWrongCountsFail()
    {
        var right = new Poisson(4);
        SamplerCheck.AgainstCdf(right, k => k < 0 ? 0 : Exact.Poisson.CDF(4, k));
        Fails("mass function", () => SamplerCheck.AgainstDensity(new Poisson(4.04), right.Density));
        Fails("CDF", () => SamplerCheck.AgainstCdf(new Binomial(0.04, 100), k => k < 0 ? 0 : Exact.Poisson.CDF(4, k)));
        Fails("x = 37 ", () => SamplerCheck.AgainstDensity(rng => rng.Next(100) is var k and not 37 ? k : rng.Next(100), _ => 1, 0, 99, count: Few));
    }

    [Fact]
    public void HardButRightContinuousSamplersPass()
    {
        IDistribution<double>[] samplers =
        [
            new Gamma(0.001, 1), new Beta(0.05, 0.05), new Beta(4.243e-6, 0.0012676), new Normal(1e15, 1), new StudentT(3, 1, 0.1),
            new Pareto(2, 0.1), new TruncatedNormal(0, 1, 100, 101), new InverseGaussian(1e8, 2.25), new VonMises(1, 1e6),
        ];
        Assert.All(samplers, sampler => SamplerCheck.AgainstDensity(sampler, sampler.Density, sampler.Minimum, sampler.Maximum, count: Few));
    }

    [Fact]
    public void HardButRightDiscreteSamplersPass()
    {
        IDistribution<long>[] samplers =
        [
            new Poisson(1e-6), new Poisson(1e9), new Poisson(1e16), new Geometric(Math.Exp(-25)), new Zipf(1.1, long.MaxValue), new Binomial(1, 7),
            new DiscreteUniform(long.MinValue, long.MaxValue), new DiscreteUniform(1L << 60, (1L << 60) + 1_000_000),
        ];
        Assert.All(samplers, sampler => SamplerCheck.AgainstDensity(sampler, sampler.Density, count: Few));
    }

    [Fact]
    public void AFormulaNeedNotHoldOutsideItsSupport()
    {
        double[] table = [0.1, 0.3, 0.5, 0.7, 1];
        SamplerCheck.AgainstCdf(new Categorical([0.1, 0.2, 0.2, 0.2, 0.3]), k => table[k], count: Few);
        Fails("Worst range", () => SamplerCheck.AgainstCdf(rng => rng.Next(4), k => table[k], count: Few));

        // Many of these values underflow to 0.
        SamplerCheck.AgainstCdf(new Beta(0.005, 1), x => x >= 0 ? Math.Pow(x, 0.005) : throw new ArgumentOutOfRangeException(nameof(x)), count: Few);
    }

    [Fact]
    public void RoundingBelowZeroAtARootIsNoError() =>
        SamplerCheck.AgainstDensity(rng => 0.3 - 0.3 * Math.Cbrt(rng.NextUniform()), x => 0.09 - 0.6 * x + x * x, 0, 0.3, count: Few);

    [Fact]
    public void BadInputIsNamed()
    {
        var unit = new ContinuousUniform(0, 1);
        Refused("sampler", () => SamplerCheck.AgainstCdf((ISampler<double>)null!, Phi));
        Refused("sampler", () => SamplerCheck.AgainstCdf((Func<Rng, double>)null!, Phi));
        Refused("density", () => SamplerCheck.AgainstDensity(Z, null!, count: 1000));
        Refused("count", () => SamplerCheck.AgainstCdf(Z, Phi, count: 999));
        Refused("between 0 and 1", () => SamplerCheck.AgainstCdf(Z, Phi, falseAlarmRate: double.NaN));
        Refused("The CDF falls", () => SamplerCheck.AgainstCdf(Z, Z.Density, count: 1000));
        Refused("The CDF falls", () => SamplerCheck.AgainstCdf(new Poisson(4), new Poisson(4).Density, count: 1000));
        Refused("must lie in [0, 1]", () => SamplerCheck.AgainstCdf(Z, x => x, count: 1000));
        Refused("must be below max", () => SamplerCheck.AgainstDensity(Z, Z.Density, 1, double.NaN, count: 1000));
        Refused("The density is -", () => SamplerCheck.AgainstDensity(unit, x => x * (1 - x), count: 1000));
        Refused("The density is NaN", () => SamplerCheck.AgainstDensity(Z, Math.Sqrt, count: 1000));
        Refused("The density is 0", () => SamplerCheck.AgainstDensity(Z, _ => 0, count: 1000));
        Refused("no finite total", () => SamplerCheck.AgainstDensity(unit, _ => 1, count: 1000));
        Refused("no finite total", () => SamplerCheck.AgainstDensity(unit, x => 1 / x, 0, 1, count: 1000));
        Refused("no finite total", () => SamplerCheck.AgainstDensity(new Pareto(1, 1), x => 1 / x, 1, count: 1000));
        Refused("Give min and max", () => SamplerCheck.AgainstDensity(new Exponential(1), x => Math.Exp(-x), count: 1000));
        Refused("Give min and max", () => SamplerCheck.AgainstDensity(new Exponential(5), x => Math.Exp(-5 * x), count: 1000));
        Refused("Give min and max", () => SamplerCheck.AgainstDensity(new Geometric(0.5), k => Math.Pow(0.5, k), count: 1000));
        Refused("The mass is -1", () => SamplerCheck.AgainstDensity(new Poisson(4), _ => -1, count: 1000));
        Refused("sums to 0", () => SamplerCheck.AgainstDensity(new Poisson(4), _ => 0, count: 1000));
    }

    internal static void Fails(string finding, Action check)
    {
        var message = Assert.Throws<SamplerCheckException>(check).Message;
        Assert.True(message.Contains(finding, StringComparison.Ordinal), message);
    }

    private static double Phi(double x) => Exact.Normal.CDF(0, 1, x);

    private sealed class TwoFaced(Normal single, Normal bulk) : ISampler<double>
    {
        public double Sample(Rng rng) => single.Sample(rng);

        public void Fill(Rng rng, Span<double> destination) => bulk.Fill(rng, destination);
    }
}
