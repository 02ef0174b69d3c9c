using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.AliasMethod;

public class DiscreteTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, (Example Sampler, Law Law)> Cases = new()
    {
        ["constant"] = (Example.Of(new LoadedDie()), Discrete(k => k * (k + 1) / 42, 1, 6)),
        ["negative support"] = (Example.Of(new Weighted(-2, 1, 0, 3)), Discrete(k => k < 0 ? 0.25 : 1, -2, 0)),
        ["tiny weights"] = (Example.Of(new Weighted(0, 1e-320, 3e-320)), Law.Table(0.25, 0.75)),
        ["huge weights"] = (Example.Of(new Weighted(0, 1e308, 1.5e308)), Law.Table(0.4, 0.6)),
        ["NaN past the mass"] = (Example.Of(new FairCoins(3)), Law.Table(0.125, 0.375, 0.375, 0.125)),
        ["Poisson"] = (Example.Of(new PlainPoisson(4)), Law.Poisson(4)),
        ["far Poisson"] = (Example.Of(new LogPoisson(1e6)), NearlyNormalPoisson(1e6)),
        ["broad Poisson"] = (Example.Of(new LogPoisson(1e10)), NearlyNormalPoisson(1e10)),
        ["opaque far Poisson"] = (Example.Of(new OpaqueMass(k => Math.Exp((k * Math.Log(1e6)) - 1e6 - MathNet.Numerics.SpecialFunctions.GammaLn(k + 1.0)))), NearlyNormalPoisson(1e6)),
        ["low logarithms"] = (Example.Of(new OpaqueLogMass(k => -1e5 + (k * Math.Log(0.8)))), Law.Geometric(0.2, 0)),
        ["inverse squares"] = (Example.Of(new LongZipf(2)), Zipf(2, Math.PI * Math.PI / 6)),
        ["Yule-Simon"] = (Example.Of(new YuleSimon(1)), Discrete(k => k / (k + 1), 1)),
        ["Yule-Simon by gammas"] = (Example.Of(new YuleSimonByGammas(2)), Discrete(k => 1 - (2 / ((k + 1) * (k + 2))), 1)),
        ["opaque heavy tail"] = (Example.Of(new OpaqueMass(k => 1 / ((k + 1000.0) * (k + 1001.0)))), Discrete(k => (k + 1) / (k + 1001), 0)),
        ["two peaks"] = (Example.Of(new TwoPeaks(-123456789012)), Discrete(k => (Laplace(k) + Laplace(k + 123456789012)) / 2, -Infinity)),
        ["opaque two peaks"] = (Example.Of(new OpaqueLogMass(k => -Math.Min(Math.Abs(k - 100.0), Math.Abs(k - 7654321e3)))), Discrete(k => (Laplace(k - 100) + Laplace(k - 7654321e3)) / 2, 0)),
        ["even"] = (Example.Of(new Lattice(2, 1e-6)), Multiples(2, 1e-6)),
        ["thousands"] = (Example.Of(new Lattice(1000, 1e-4)), Multiples(1000, 1e-4)),
        ["opaque tens"] = (Example.Of(new OpaqueMass(k => k % 10 == 0 ? Math.Exp(-1e-5 * k) : 0)), Multiples(10, 1e-5)),
        ["huge and flat"] = (Example.Of(new OpaqueMass(_ => 1, -1e12, 1e12)), Discrete(k => (k + 1e12 + 1) / (2e12 + 1), -1e12, 1e12)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_values_fit(string name) => Fit.Passes(Cases[name].Law.PValue(Cases[name].Sampler.Samples(new Rng(1), 100_000)));

    [Fact]
    public void A_lattice_too_broad_to_list_fits() => Fit.Passes(Multiples(1000, 1e-7).PValue(Example.Of(new Lattice(1000, 1e-7)).Samples(new Rng(1), 3000)));

    [Fact]
    public void Slightly_wrong_values_do_not_fit()
    {
        Fit.Fails(Law.Poisson(4).PValue(Example.Of(new PlainPoisson(4.08)).Samples(new Rng(1), 100_000)));
        Fit.Fails(Cases["inverse squares"].Law.PValue(Example.Of(new LongZipf(2.06)).Samples(new Rng(1), 100_000)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_promises_hold(string name)
    {
        (Example sampler, Law law) = Cases[name];
        Streams.AreOne(sampler, () => new Rng(3));
        Streams.AreOne(sampler, () => new Random(3));
        foreach (ulong word in new[] { 0UL, ulong.MaxValue })
        {
            double[] extreme = sampler.Samples(new Rng(new ScriptedSource([.. Enumerable.Repeat(word, 40)])), 50);
            Assert.All(extreme, k => Assert.True(law.Holds(k), $"{k}"));
        }

        (Rng rng, double[] values) = (new Rng(1), new double[3000]);
        Assert.Equal(0, Allocations.AfterFirstUse(() => sampler.Fill(rng, values)));
    }

    [Fact]
    public void The_far_tail_fits_on_its_own()
    {
        const double Zeta = 2.612375348685488, Start = 100_000;
        double[] Tail(double s) => [.. Example.Of(new LongZipf(s)).Samples(new Rng(1), 4_000_000).Where(k => k > Start)];
        double TailCdf(double k) => 1 - (PowerTail(1.5, k) / PowerTail(1.5, Start));
        double[] tail = Tail(1.5);
        double expected = 4_000_000 * PowerTail(1.5, Start) / Zeta;

        Fit.IsNear(expected, tail.Length, Math.Sqrt(expected));
        Fit.Passes(Fit.KolmogorovSmirnov(tail, TailCdf));
        Fit.Fails(Fit.KolmogorovSmirnov(Tail(1.43), TailCdf));
    }

    [Fact]
    public void Values_past_the_precision_of_doubles_are_all_reached()
    {
        var values = new long[30_000];
        new OpaqueMass(k => k % 2 == 0 ? 1 : 0.5, -9e18, 9e18).Fill(new Rng(1), values);

        Fit.HasShare(1.0 / 3, [.. values.Select(k => (double)(k & 1))], bit => bit == 1);
        Fit.Passes(Law.Uniform(-9e18, 9e18).PValue([.. values.Select(k => (double)k)]));
    }

    [Fact]
    public void A_finite_support_takes_one_word_for_each_value() =>
        Assert.Equal(5000, Words.UsedBy(rng => new Weighted(0, [.. Enumerable.Range(0, 1000).Select(k => (double)k)]).Fill(rng, new int[5000])));

    [Fact]
    public void Loose_intervals_do_not_cost_many_trials() =>
        Assert.InRange(Words.UsedBy(rng => new YuleSimonByGammas(2).Fill(rng, new int[5000])), 5000, 5500);

    private static Law Discrete(Func<double, double> cdf, double min, double max = Infinity) => new(cdf, min, max, IsDiscrete: true);

    private static Law Multiples(int period, double rate) => Discrete(k => 1 - Math.Exp(-rate * period * (Math.Floor(k / period) + 1)), 0);

    // The error is of the order of 1/√mean: far below what the samples here can show.
    private static Law NearlyNormalPoisson(double mean) => Discrete(k => Law.StandardNormal.Cdf((k + 0.5 - mean) / Math.Sqrt(mean)), 0);

    private static Law Zipf(double s, double zeta) =>
        Discrete(k => k < 1000 ? Enumerable.Range(1, (int)k).Sum(j => Math.Pow(j, -s)) / zeta : 1 - (PowerTail(s, k) / zeta), 1);

    // The sum of j^-s over j > k, by the midpoint rule.
    private static double PowerTail(double s, double k) => Math.Pow(k + 0.5, 1 - s) / (s - 1);

    // The CDF of masses in proportion to e^-|k|.
    private static double Laplace(double k) => k < 0 ? Math.Exp(k + 1) / (Math.E + 1) : 1 - (Math.Exp(-k) / (Math.E + 1));
}
