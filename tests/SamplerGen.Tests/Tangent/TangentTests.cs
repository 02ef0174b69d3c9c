using SamplerGen.CompilerServices;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;
using static MathNet.Numerics.SpecialFunctions;

namespace SamplerGen.Tests.Tangent;

public class TangentTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, (ISampler<double> Sampler, Law Law)> Cases = new()
    {
        ["normal"] = (new ReadablePower(0, 1, 2), Normal(0, 1)),
        ["far and narrow"] = (new ReadablePower(1e6, 0.01, 2), Normal(1e6, 0.01)),
        ["tiny"] = (new ReadablePower(3e-100, 1e-100, 2), Normal(3e-100, 1e-100)),
        ["huge"] = (new ReadablePower(-7e100, 1e100, 2), Normal(-7e100, 1e100)),
        ["Laplace"] = (new ReadablePower(0.3, 1, 1), new(x => x < 0.3 ? Math.Exp(x - 0.3) / 2 : 1 - (Math.Exp(0.3 - x) / 2), -Infinity)),
        ["gamma without a support"] = (new ReadableGamma(1.3), Law.Gamma(1.3, 1)),
        ["nearly exponential"] = (new ReadableGamma(1.001), Law.Gamma(1.001, 1)),
        ["gamma that cancels"] = (new ReadableGamma(1e9), Normal(1e9, Math.Sqrt(1e9))),
        ["underflow all around"] = (new ReadableBump(0, 1, 0), Normal(0, 1)),
        ["near -1e5"] = (new OpaqueCurve(x => -1e5 - (x * x / 2)), Normal(0, 1)),
        ["uniform"] = (new OpaqueCurve(_ => 0, 2, 10), Law.Uniform(2, 10)),
        ["uniform by jumps"] = (new OpaqueCurve(x => x is >= 2 and <= 10 ? 0 : -Infinity), Law.Uniform(2, 10)),
        ["jump"] = (new OpaqueCurve(x => x < 0 ? -Infinity : -x), Law.Exponential(1)),
        ["0 log 0 at an end"] = (new OpaqueCurve(x => (0 * Math.Log(x)) - x, 0), Law.Exponential(1)),
        ["beta"] = (new OpaqueCurve(x => Math.Log(x * (1 - x))), Law.BetaTwoTwo),
        ["logistic that cancels"] = (new OpaqueCurve(x => Math.Log(1 - Math.Pow(Math.Tanh(x / 2), 2))), new(x => 1 / (1 + Math.Exp(-x)), -Infinity)),
        ["constant formula"] = (new TangentGamma(), Law.Gamma(1.3, 5.6)),
        ["power 4"] = (new ReadablePower(0, 1, 4), new(x => (1 + (Math.Sign(x) * GammaLowerRegularized(0.25, Math.Pow(x, 4) / 4))) / 2, -Infinity)),
        ["Fisher's z"] = (new ReadableFisher(4, 7), new(z => BetaRegularized(2, 3.5, 1 / (1 + (7 * Math.Exp(-2 * z) / 4))), -Infinity)),
        ["semicircle"] = (new OpaqueCurve(x => Math.Log(2 - (x * x)) / 2), new(x => BetaRegularized(1.5, 1.5, (1 + (x / Math.Sqrt(2))) / 2), -Math.Sqrt(2), Math.Sqrt(2))),
        ["mode at the top"] = (new OpaqueCurve(x => 3 * Math.Log(x), 0, 1), new(x => Math.Pow(x, 4), 0, 1)),
        ["trapezium"] = (new OpaqueCurve(x => Math.Min(0, 1e6 * (1 - Math.Abs(x)))), new(x => (x + 1) / 2, -Infinity)),
        ["far island"] = (new ReadableIsland(1e6, 0.01), Normal(1e6, 0.01)),
        ["binomial"] = (Example.Of(new OpaqueCount(k => (k * Math.Log(3.0 / 7)) - SpecialMath.LogGamma(k + 1) - SpecialMath.LogGamma(100_001 - k), 0, 100_000)), new(k => BetaRegularized(100_000 - k, k + 1, 0.7), 0, 100_000, IsDiscrete: true)),
        ["Gumbel"] = (new OpaqueCurve(x => -x - Math.Exp(-x)), new(x => Math.Exp(-Math.Exp(-x)), -Infinity)),

        // Mills' ratio is 1/x to a part in 1e4, of which all but 2% cancels.
        ["far tail"] = (new OpaqueCurve(x => -x * x / 2, 100, 101), new(x => 1 - (100 / x * Math.Exp((1e4 - (x * x)) / 2)), 100, 101)),
        ["Poisson(4)"] = (Example.Of(new ReadablePoisson(4)), Law.Poisson(4)),
        ["Poisson(1e4)"] = (Example.Of(new ReadablePoisson(1e4)), Law.Poisson(1e4)),
        ["Poisson(1e9)"] = (Example.Of(new ReadablePoisson(1e9)), Normal(1e9, Math.Sqrt(1e9))),
        ["opaque Poisson(1e9)"] = (Example.Of(new OpaqueCount(k => (k * Math.Log(1e9)) - SpecialMath.LogGamma(k + 1))), Normal(1e9, Math.Sqrt(1e9))),
        ["coin"] = (Example.Of(new OpaqueCount(k => Math.Log(k == 0 ? 0.7 : 0.3), 0, 1)), Law.Table(0.7, 0.3)),
        ["negative integers"] = (Example.Of(new OpaqueCount(_ => 0, -500, 499)), new(k => (k + 501) / 1000, -500, 499, IsDiscrete: true)),
        ["geometric"] = (Example.Of(new LongGeometric(0.002)), Law.Geometric(1 - Math.Exp(-0.002), 0)),
        ["long"] = (Example.Of(new LongGeometric(Math.Exp(-25))), Law.Exponential(Math.Exp(-25))),
        ["past 2^53"] = (Example.Of(new LongGeometric(1e-16)), Law.Exponential(1e-16)),
    };

    private static readonly Dictionary<string, (ISampler<double> Sampler, string Message)> Faulty = new()
    {
        ["t(3)"] = (new OpaqueCurve(x => -2 * Math.Log(1 + (x * x / 3))), "not log-concave"),
        ["t(30)"] = (new OpaqueCurve(x => -15.5 * Math.Log(1 + (x * x / 30))), "not log-concave"),
        ["t(1000)"] = (new OpaqueCurve(x => -500.5 * Math.Log(1 + (x * x / 1000))), "not log-concave"),
        ["pole"] = (new OpaqueCurve(x => -Math.Log(x * (1 - x)) / 2, 0, 1), "not log-concave"),
        ["bowl"] = (new OpaqueCurve(x => 1e-3 * x * x, -1, 1), "not log-concave"),
        ["step"] = (new OpaqueCurve(x => x < 0.3 ? 0 : -1, 0, 1), "not log-concave"),
        ["gamma(0.5)"] = (new ReadableGamma(0.5), "not log-concave"),
        ["gamma(0.99)"] = (new OpaqueCurve(x => (-0.01 * Math.Log(x)) - x, 0), "not log-concave"),
        ["mixture"] = (new ReadableBump(4, 1, 1), "not log-concave"),
        ["narrow bump"] = (new ReadableBump(0.7312, 1e-7, 1), "not log-concave"),
        ["far bump"] = (new ReadableBump(777, 0.01, 1), "not log-concave"),
        ["gap"] = (new OpaqueCurve(x => x is > 1 and < 2 ? -Infinity : 0, 0, 3), "not log-concave"),
        ["zeta"] = (Example.Of(new OpaqueCount(k => -2 * Math.Log(k), 1)), "not log-concave"),
        ["flat"] = (new OpaqueCurve(_ => 0), "no finite integral"),
        ["rising"] = (new OpaqueCurve(x => x, 0), "no finite integral"),
        ["NaN"] = (new ReadablePower(double.NaN, 1, 2), "is NaN"),
        ["NaN next to mass"] = (new ReadableGamma(1), "[Support]"),
        ["zero"] = (new OpaqueCurve(_ => -Infinity), "Center"),
        ["past int"] = (Example.Of(new OpaqueCount(k => -1e-9 * k)), "wider type"),
        ["noise"] = (new ReadableGamma(1e15), "cannot resolve"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    public static TheoryData<string> FaultyNames => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_values_fit(string name) => Fit.Passes(Cases[name].Law.PValue(Draw(Cases[name].Sampler, 100_000)));

    [Fact]
    public void Slightly_wrong_samplers_do_not_fit()
    {
        Fit.Fails(Normal(0, 1).PValue(Draw(new ReadablePower(0.03, 1, 2), 100_000)));
        Fit.Fails(Law.Poisson(4).PValue(Draw(Example.Of(new ReadablePoisson(4.08)), 100_000)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_promises_hold(string name)
    {
        (ISampler<double> sampler, Law law) = Cases[name];
        Streams.AreOne(sampler, () => new Rng(3));
        Streams.AreOne(sampler, () => new Random(3));

        ulong[] extremes = [.. Enumerable.Range(0, TangentTable.Columns).SelectMany(column => new[] { (ulong)column, ~(ulong)column, 0UL, ulong.MaxValue })];
        var values = new double[3000];
        sampler.Fill(new Rng(new ScriptedSource(extremes)), values);
        Assert.All(values, x => Assert.True(law.Holds(x), $"{x}"));

        var rng = new Rng(1);
        Assert.Equal(0, Allocations.AfterFirstUse(() => sampler.Fill(rng, values)));
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void A_stuck_engine_gives_values_inside_the_support_or_throws(ulong word)
    {
        var values = new double[100];
        Exception? error = Record.Exception(() => Cases["beta"].Sampler.Fill(new Rng(new StuckSource(word)), values));

        Assert.True(error is null ? values.All(Law.BetaTwoTwo.Holds) : error is SamplingException, $"{error}");
    }

    [Theory]
    [MemberData(nameof(FaultyNames))]
    public void A_fault_is_named(string name) =>
        Assert.Contains(Faulty[name].Message, Assert.Throws<SamplingException>(() => Draw(Faulty[name].Sampler, 1)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    public void A_fault_that_the_set_up_missed_throws_later(double bump)
    {
        double height = 0;
        var sampler = new OpaqueCurve(x => x is > 0.4 and < 0.5 ? height : 0, 0, 1);
        Draw(sampler, 1);
        height = bump;

        Assert.Contains("x = 0.4", Assert.Throws<SamplingException>(() => Draw(sampler, 1_000_000)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_single_integer_is_always_drawn() => Assert.All(Draw(Example.Of(new OpaqueCount(_ => -3, 7, 7)), 1000), k => Assert.Equal(7, k));

    // The caps hold too little mass for a test of the whole to see them. Under a density exp(−x), the part of a piece above
    // its rectangle has a known mass and shape, so a value from a cap turns into a uniform.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_caps_fit_on_their_own_and_nearly_every_trial_is_accepted(bool isInteger)
    {
        const double Rate = 0.002;
        const int Count = 6_000_000;
        ISampler<double> sampler = isInteger ? Example.Of(new OpaqueCount(k => -Rate * k)) : new OpaqueCurve(x => -Rate * x, 0);
        ulong[] table = TangentTable.Build(new Line(Rate) { Max = int.MaxValue, IsInteger = isInteger });
        double[][] pieces = [.. table.Skip(TangentTable.Pieces).Select(BitConverter.UInt64BitsToDouble).Chunk(TangentTable.PieceSize)];
        double[] lefts = [.. pieces.Select(piece => piece[TangentTable.X])], before = new double[pieces.Length];
        double total = isInteger ? 1 / (1 - Math.Exp(-Rate)) : 1 / Rate;
        double Above(int i, double x) => (total * (Math.Exp(-Rate * lefts[i]) - Math.Exp(-Rate * x))) - (pieces[i][TangentTable.Floor] * (x - lefts[i]));
        for (int i = 1; i < pieces.Length; i++)
        {
            before[i] = before[i - 1] + Above(i - 1, lefts[i]);
        }

        var source = new CountingSource();
        Rng rng = Rng.Unbuffered(source), jitter = new(2);
        List<double> within = [], overall = [];
        for (int n = 0; n < Count; n++)
        {
            long taken = source.Count;
            double x = sampler.Sample(rng);
            if (source.Count - taken == 4)
            {
                int found = Array.BinarySearch(lefts, x), i = found < 0 ? ~found - 1 : found;
                double mass = Above(i, x) + (isInteger ? jitter.NextUniform() * (Above(i, x + 1) - Above(i, x)) : 0);
                within.Add(mass / (before[i + 1] - before[i]));
                overall.Add((before[i] + mass) / before[^1]);
            }
        }

        double share = before[^1] / total;
        Fit.IsNear(share, (double)within.Count / Count, Math.Sqrt(share / Count));
        Fit.Passes(Fit.KolmogorovSmirnov(within, u => u));
        Fit.Passes(Fit.KolmogorovSmirnov(overall, u => u));
        Fit.Fails(Fit.KolmogorovSmirnov(within, u => Math.Pow(u, 1.1)));
        Assert.InRange(source.Count - Count - (3 * within.Count), 0, 4 * Count / 1000);
        Assert.InRange(table.Length * sizeof(ulong), 0, 48 * 1024);
    }

    private static Law Normal(double mean, double deviation) => new(x => Erfc((mean - x) / deviation / Math.Sqrt(2)) / 2, -Infinity);

    private static double[] Draw(ISampler<double> sampler, int count)
    {
        var values = new double[count];
        sampler.Fill(new Rng(1), values);
        return values;
    }

    private sealed class Line(double rate) : TableInput
    {
        public override double At(double x) => -rate * x;

        public override Interval Over(Interval x) => Interval.Entire;

        public override double SlopeAt(double x) => -rate;
    }

    private sealed class CountingSource : IBitSource
    {
        private readonly Rng rest = new(1);

        public long Count { get; private set; }

        public void Fill(Span<ulong> words)
        {
            Count += words.Length;
            foreach (ref ulong word in words)
            {
                word = rest.NextUInt64();
            }
        }
    }
}
