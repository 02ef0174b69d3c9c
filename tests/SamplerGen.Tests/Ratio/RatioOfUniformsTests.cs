using MathNet.Numerics.Distributions;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Ratio;

public class RatioOfUniformsTests
{
    private const int Count = 100_000;
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, (ISampler<double> Sampler, Law Law)> Cases = new()
    {
        ["mode at an end"] = (new RatioGamma(1), Law.Exponential(1)),
        ["overflow past the mass"] = (new RatioGamma(121), Law.Gamma(121, 1)),
        ["given box"] = (new RatioGivenBox(1, 1), Law.Gamma(3, 1)),
        ["narrow and distant"] = (new RatioMixture(1e6, 1e6, 0.01), Mixture(1e6, 1e6, 0.01)),
        ["two modes"] = (new RatioMixture(-50, 50, 1), Mixture(-50, 50, 1)),
        ["two narrow modes"] = (new RatioMixture(1000.3, 1001.1, 0.01), Mixture(1000.3, 1001.1, 0.01)),
        ["low logarithm"] = (new RatioLogNormal(1e6, 0.01, -1e5), Mixture(1e6, 1e6, 0.01)),
        ["Cauchy"] = (new RatioPowerTail(2), new(x => 0.5 + (Math.Atan(x) / Math.PI), -Infinity)),
        ["jump"] = (new RatioOpaque(x => x >= 0 ? Math.Exp(-x) : 0), Law.Exponential(1)),
        ["NaN in a tail"] = (new RatioOpaque(x => Math.Exp(x) / Math.Pow(1 + Math.Exp(x), 2)), new(x => 1 / (1 + Math.Exp(-x)), -Infinity)),
        ["NaN at an end"] = (new RatioOpaque(x => -x * Math.Log(x), 0, 1), new(x => x * x * (1 - (2 * Math.Log(x))), 0, 1)),
        ["throws outside"] = (new RatioOpaque(x => x is >= 2 and <= 3 ? 1 : throw new InvalidOperationException(), 2, 3), Law.Uniform(2, 3)),
    };

    private static readonly Dictionary<string, (ISampler<double> Sampler, string Message)> Errors = new()
    {
        ["pole"] = (new RatioGamma(0.5), @"infinite at x = 0.*\[NumericalInversion\]"),
        ["pole between doubles"] = (new RatioOpaque(x => Math.Pow(Math.Abs((x * x) - 2), -0.5), 1, 2), @"unbounded near x = 1\.41421"),
        ["heavy tail"] = (new RatioPowerTail(1.9), @"heavier than 1/x².*\[NumericalInversion\]"),
        ["flat"] = (new RatioPowerTail(0), "heavier than 1/x²"),
        ["modes far apart"] = (new RatioMixture(0, 1e7, 1), "would accept about"),
        ["low UMax"] = (new RatioGivenBox(1.00001, 1), @"needs UMax ≥ 0\.73576"),
        ["low VMax"] = (new RatioGivenBox(0.25, 0.5), @"x = (8|7\.9999).* needs VMax ≥ 4\.33072"),
        ["negative"] = (new RatioOpaque(x => 1 - (x * x)), "negative"),
        ["NaN beside the mass"] = (new RatioOpaque(x => Math.Sqrt(x) * Math.Exp(-x)), "NaN at x = -"),
        ["NaN parameter"] = (new RatioMixture(0, 0, double.NaN), "NaN at x"),
        ["zero"] = (new RatioOpaque(_ => 0), "no mass was found"),
        ["underflow"] = (new RatioOpaque(x => 1e-305 * Math.Exp(-x * x)), "IsLog"),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    public static TheoryData<string> ErrorNames => [.. Errors.Keys];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void The_values_fit_and_the_promises_hold(string name)
    {
        (ISampler<double> sampler, Law law) = Cases[name];
        var rng = new Rng(1);
        double[] values = sampler.Samples(rng, Count);
        Fit.Passes(law.PValue(values));

        Assert.Equal(0, Allocations.AfterFirstUse(() => sampler.Fill(rng, values.AsSpan(0, 1001))));
        Streams.AreOne(sampler, () => new Random(3));
        const ulong Ones = ulong.MaxValue;
        static Rng Extreme() => new(new ScriptedSource([.. Enumerable.Repeat<ulong[]>([0, 0, 0, Ones, Ones, 0, Ones, Ones, 0, 1UL << 63], 20).SelectMany(words => words)]));
        Assert.All(sampler.Samples(Extreme(), 200), x => Assert.True(law.Holds(x), $"{x}"));
        Streams.AreOne(sampler, Extreme);
    }

    [Fact]
    public void A_slightly_wrong_shape_does_not_fit() => Fit.Fails(Law.Gamma(3, 1).PValue(new RatioGamma(3.06).Samples(new Rng(1), Count)));

    [Fact]
    public void A_distant_normal_accepts_as_well_as_the_standard_one()
    {
        // √(πe) / 4, less the margin of 0.1 % on each side.
        double rate = Math.Sqrt(Math.PI * Math.E) / 4 * Math.Exp(-0.002);
        long words = Words.UsedBy(rng => Cases["narrow and distant"].Sampler.Fill(rng, new double[Count]));
        Fit.IsNear(1 / rate, words / 2.0 / Count, Math.Sqrt((1 - rate) / Count) / rate);
    }

    [Theory]
    [MemberData(nameof(ErrorNames))]
    public void A_density_that_cannot_be_served_is_refused(string name) =>
        Assert.Matches(Errors[name].Message, Assert.Throws<SamplingException>(() => Errors[name].Sampler.Sample(new Rng(1))).Message);

    [Theory]
    [InlineData(double.NaN, "NaN at x")]
    [InlineData(-0.1, "negative")]
    [InlineData(1.5, "outside the ratio-of-uniforms box")]
    [InlineData(0.5, "outside the ratio-of-uniforms box")]
    public void A_fault_that_set_up_did_not_see_throws(double later, string message)
    {
        bool isChanged = false;
        var sampler = new RatioOpaque(x => isChanged && x is > 2 and < 3 ? later : Math.Exp(-x * x / 2));
        sampler.Sample(new Rng(1));
        isChanged = true;

        var rng = new Rng(1);
        Assert.Contains(message, Assert.Throws<SamplingException>(() => sampler.Fill(rng, new double[1000])).Message);
        Assert.Contains(message, Assert.Throws<SamplingException>(() => Enumerable.Range(0, 1000).Sum(_ => sampler.Sample(rng))).Message);
    }

    [Fact]
    public void A_stuck_engine_throws()
    {
        var rng = new Rng(new StuckSource(ulong.MaxValue));
        Assert.Contains("stuck", Assert.Throws<SamplingException>(() => new RatioGamma(1).Fill(rng, new double[300])).Message);
        Assert.Contains("stuck", Assert.Throws<SamplingException>(() => Cases["throws outside"].Sampler.Sample(rng)).Message);
    }

    private static Law Mixture(double first, double second, double deviation) =>
        new(x => (Normal.CDF(first, deviation, x) + Normal.CDF(second, deviation, x)) / 2, -Infinity);
}
