using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using Peer = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

/// <summary>The textbook identities between distributions, built from the catalog's values and held to independent CDFs.</summary>
public sealed class ByConstructionTests
{
    private static readonly Normal Z = new(0, 1);
    private static readonly Exponential E = new(1);
    private static readonly Bernoulli Trial = new(0.3);
    private static readonly GeometricFailures Failures = new(0.3);
    private static readonly ChiSquared Five = new(5), Eight = new(8);

    private static readonly Dictionary<string, (Func<Rng, double> Draw, Law Law)> Cases = new()
    {
        ["mu + sigma Z"] = (rng => 3 + (2 * Z.Sample(rng)), Real(x => Peer.Normal.CDF(3, 2, x))),
        ["Rayleigh"] = (rng => double.Hypot(Z.Sample(rng), Z.Sample(rng)), Real(x => Peer.Rayleigh.CDF(1, x))),
        ["chi-squared"] = (rng => 2 * Sum(3, () => E.Sample(rng)), Real(x => Peer.ChiSquared.CDF(6, x))),
        ["gamma"] = (rng => Sum(4, () => E.Sample(rng)), Law.Gamma(4, 1)),
        ["beta"] = (rng => 1 / (1 + (Sum(6, () => E.Sample(rng)) / Sum(2, () => E.Sample(rng)))), Real(x => Peer.Beta.CDF(2, 6, x))),
        ["Student"] = (rng => Z.Sample(rng) / Math.Sqrt(Five.Sample(rng) / 5), Real(x => Peer.StudentT.CDF(0, 1, 5, x))),
        ["F"] = (rng => Five.Sample(rng) / 5 / (Eight.Sample(rng) / 8), Real(x => Peer.FisherSnedecor.CDF(5, 8, x))),
        ["binomial"] = (rng => Sum(10, () => Trial.Sample(rng)), new Law(k => Peer.Binomial.CDF(0.3, 10, k), 0, 10, IsDiscrete: true)),
        ["negative binomial"] = (rng => Sum(3, () => Failures.Sample(rng)), new Law(k => Peer.NegativeBinomial.CDF(3, 0.3, k), 0, IsDiscrete: true)),
        ["Poisson"] = (rng => ArrivalsBefore(4, rng), Law.Poisson(4)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_construction_has_its_law_and_a_slightly_wrong_one_has_not(string name)
    {
        (Func<Rng, double> draw, Law law) = Cases[name];
        double[] values = new Calling<double>(draw).Samples(new Rng(5), 100_000);

        Fit.Passes(law.PValue(values));
        Fit.Fails(law.PValue([.. values.Select((x, i) => i % 20 == 0 ? Math.Min(x, Math.Min(values[i + 1], values[i + 2])) : x)]));
    }

    private static Law Real(Func<double, double> cdf) => new(cdf, double.NegativeInfinity);

    private static double Sum(int count, Func<double> term) => Enumerable.Range(0, count).Sum(_ => term());

    private static int ArrivalsBefore(double end, Rng rng)
    {
        int count = 0;
        for (double time = E.Sample(rng); time <= end; time += E.Sample(rng))
        {
            count++;
        }

        return count;
    }
}
