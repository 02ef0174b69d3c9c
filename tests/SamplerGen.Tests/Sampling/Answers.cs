using MathNet.Numerics;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

/// <summary>What an example must show. Without an acceptance rate, it takes one word for each value.</summary>
internal sealed record Answer(Law Law, double? Mean = null, double? Variance = null, double? Acceptance = null);

/// <summary>The right answers for the registered examples, by name.</summary>
internal static class Answers
{
    public static IReadOnlyDictionary<string, Answer> ByName { get; } = new Dictionary<string, Answer>
    {
        [nameof(ExponentialWait)] = new(Law.Exponential(5), Mean: 0.2),
        [nameof(RisingExponentialWait)] = new(Law.Exponential(5), Mean: 0.2),
        [nameof(ClaimSize)] = new(Law.Pareto(3, 2), Mean: 3),
        [nameof(WindSpeed)] = new(new Law(x => 1 - Math.Exp(-x * x / 2), 0), Mean: Math.Sqrt(Math.PI / 2)),
        [nameof(Ramp)] = new(new Law(x => (x + 1) * (x + 1) / 4, -1, 1), Mean: 1.0 / 3),
        [nameof(BeamPosition)] = new(new Law(x => 0.5 + (Math.Atan(x) / Math.PI), double.NegativeInfinity)),
        [nameof(UniformBetween)] = new(Law.Uniform(2, 10), Mean: 6),
        [nameof(TrialsToSuccess)] = new(Law.Geometric(0.2, first: 1), Mean: 5),
        [nameof(FailuresBeforeSuccess)] = new(Law.Geometric(0.2, first: 0), Mean: 4),
        [nameof(CoinFlip)] = new(Law.Table(0.7, 0.3), Mean: 0.3),
        [nameof(DailyDemand)] = new(Law.Table(0.1, 0.2, 0.2, 0.2, 0.3), Mean: 2.4),

        [nameof(RepairTime)] = new(Law.Gamma(1.3, 5.6), Mean: 1.3 / 5.6, Acceptance: 1 / 1.2),
        [nameof(BetaTwoTwo)] = new(Law.BetaTwoTwo, Mean: 0.5, Variance: 0.05, Acceptance: 1 / 1.5),
        [nameof(WastefulBetaTwoTwo)] = new(Law.BetaTwoTwo, Mean: 0.5, Variance: 0.05, Acceptance: 1 / 3.0),
        [nameof(UnnormalisedBetaTwoTwo)] = new(Law.BetaTwoTwo, Mean: 0.5, Variance: 0.05, Acceptance: 1 / 1.5),
        [nameof(BetaTwoSix)] = new(new Law(x => 1 - (Math.Pow(1 - x, 6) * (1 + (6 * x))), 0, 1), Mean: 0.25, Acceptance: 1 / 2.813143),
        [nameof(NarrowSpike)] = new(new Law(SpikeCdf, 0, 1), Mean: 0.5, Acceptance: 0.5),
        [nameof(NormalFromCauchy)] = new(Law.StandardNormal, Mean: 0, Variance: 1, Acceptance: Math.Sqrt(Math.E / (2 * Math.PI))),
        [nameof(NormalFromLaplace)] = new(Law.StandardNormal, Mean: 0, Variance: 1, Acceptance: 0.760173),
        ["PowerNoise(1.5)"] = new(ExponentialPower(1.5), Mean: 0, Variance: 0.738488, Acceptance: 0.847607),
        ["PowerNoise(4)"] = new(ExponentialPower(4), Mean: 0, Variance: 0.337989, Acceptance: 0.605501),
        [nameof(TangentPoisson)] = new(Law.Poisson(4), Mean: 4, Variance: 4),
        [nameof(Arrivals)] = new(Law.Poisson(4), Mean: 4, Variance: 4, Acceptance: 1 / 2.38484881),
        [nameof(CallsPerMinute)] = new(Law.Poisson(4), Mean: 4, Variance: 4),
        [nameof(WeightedChoice)] = new(Law.Table(0.125, 0, 0.25, 0.625), Mean: 2.375),
        [nameof(TabulatedRepairTime)] = new(Law.Gamma(1.3, 5.6), Mean: 1.3 / 5.6),
        [nameof(TwoHumps)] = new(new Law(x => (Law.StandardNormal.Cdf(x) + Law.StandardNormal.Cdf(x - 50)) / 2, double.NegativeInfinity), Mean: 25, Variance: 626),

        // The rate is the mass over twice the area of the box. A box that is found has a margin of 0.1 % on each side.
        [nameof(ThirdArrival)] = new(Law.Gamma(3, 1), Mean: 3, Variance: 3, Acceptance: Math.Exp(3) / 32),
        [nameof(GaugeReading)] = new(new Law(x => Law.StandardNormal.Cdf((x - 1e6) / 0.01), double.NegativeInfinity), Mean: 1e6, Variance: 1e-4, Acceptance: Math.Sqrt(Math.PI * Math.E) / 4 * Math.Exp(-0.002)),
    };

    // |X|^α is Gamma(1/α).
    private static Law ExponentialPower(double alpha) => new(
        x => (1 + (Math.Sign(x) * SpecialFunctions.GammaLowerRegularized(1 / alpha, Math.Pow(Math.Abs(x), alpha)))) / 2,
        double.NegativeInfinity);

    private static double SpikeCdf(double x)
    {
        double mass = 1e-7 * Math.Sqrt(Math.PI);
        return (x + (mass * (1 + SpecialFunctions.Erf((x - 0.7312) / 1e-7)) / 2)) / (1 + mass);
    }
}
