using CsCheck;
using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using Peer = MathNet.Numerics.Distributions;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace SamplerGen.Tests.Catalog;

public sealed class DirichletTests
{
    // The method changes beyond 8 places, and when every concentration is below 0.25.
    public static TheoryData<double[]> Concentrations =>
    [
        [0.5, 2, 3, 4],
        [1, 1, 1],
        [0.25, 0.2, 0.2, 0.2],
        [0.24, 0.1, 0.2, 0.2, 0.2],
        [0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2],
        [0.5, 1, 2, 3, 40, 0.1, 1, 1, 2000],
        [0.1, 0.2, 0.1, 0.05, 0.1, 0.1, 0.2, 0.1, 0.1],
    ];

    // A share has a beta law. So has the first one's part of the first two, which tests how they depend on each other.
    [Theory]
    [MemberData(nameof(Concentrations))]
    public void The_shares_have_their_beta_laws(double[] alpha)
    {
        double[][] vectors = Draw(alpha, 20_000);

        Assert.All(vectors, vector => Assert.Equal(1, vector.Sum(), 1e-15));
        Assert.All(alpha, (a, i) => Fit.Passes(Fit.KolmogorovSmirnov(vectors.Select(x => x[i]), x => Peer.Beta.CDF(a, alpha.Sum() - a, x))));
        Fit.HasShare(Peer.Beta.CDF(alpha[0], alpha[1], 0.3), [.. vectors.Select(x => x[0] / (x[0] + x[1]))], part => part < 0.3);
        Fit.Fails(Fit.KolmogorovSmirnov(vectors.Select(x => x[0]), x => Peer.Beta.CDF(1.1 * alpha[0], alpha.Sum() - alpha[0], x)));
    }

    [Theory]
    [MemberData(nameof(Concentrations))]
    public void Density_and_moments_agree_with_their_formulas(double[] alpha)
    {
        var ours = new Dirichlet(alpha);
        var peer = new Peer.Dirichlet(alpha);
        foreach (double[] x in Draw(alpha, 20))
        {
            double expected = SpecialFunctions.GammaLn(alpha.Sum()) + alpha.Zip(x, (a, share) => ((a - 1) * Math.Log(share)) - SpecialFunctions.GammaLn(a)).Sum();
            Assert.Equal(expected, ours.LogDensity(x), 1e-9);
        }

        Assert.All(peer.Mean.Concat(peer.Variance).Zip(ours.Mean.Concat(ours.Variance)), pair => Assert.Equal(1, pair.Second / pair.First, 1e-12));
    }

    [Theory]
    [MemberData(nameof(Concentrations))]
    public void Fill_and_Sample_read_one_stream_and_allocate_nothing(double[] alpha)
    {
        var dirichlet = new Dirichlet(alpha);
        foreach (ulong[] script in new ulong[][] { [], new ulong[50], [.. Enumerable.Repeat(ulong.MaxValue, 3000)] })
        {
            Rng sampling = new(new ScriptedSource(script)), filling = new(new ScriptedSource(script));
            Assert.All([300, 0, 1, 3, 4, 5, 17, 1000], count => Assert.True(SameVectors(dirichlet, sampling, filling, count).All(x => x is >= 0 and <= 1)));
        }

        var rng = new Rng(1);
        var values = new double[101 * alpha.Length];
        Assert.Equal(0, Allocations.AfterFirstUse(() => dirichlet.Fill(rng, values)));
    }

    [Theory]
    [InlineData(1e-5, 3)]
    [InlineData(1e-300, 3)]
    [InlineData(double.Epsilon, 3)]
    [InlineData(1e-300, 12)]
    public void Tiny_concentrations_pick_a_corner_by_weight(double unit, int dimension)
    {
        double[][] vectors = Draw([.. Enumerable.Range(1, dimension).Select(k => k * unit)], 20_000);

        Assert.All(Enumerable.Range(1, dimension), k => Fit.HasMean(2.0 * k / (dimension * (dimension + 1)), vectors.Select(x => x[k - 1])));
    }

    [Fact]
    public void One_concentration_serves_every_place() => Assert.Equal([0.5, 0.5, 0.5], new Dirichlet(0.5, 3).Alpha.ToArray());

    [Fact]
    public void A_concentration_of_zero_has_no_share()
    {
        var dirichlet = new Dirichlet([2, 0, 2]);

        Assert.All(Draw([2, 0, 2], 100).Concat(Draw([0.1, -0.0, 0.1], 100)), x => Assert.Equal(0, x[1]));
        Assert.Equal(1.5, dirichlet.Density([0.5, 0, 0.5]), 1e-14);
        Assert.Equal([0, 0, 0], [dirichlet.Density([0.4, 0.2, 0.4]), dirichlet.Density([0.5, 0, 0.6]), dirichlet.Density([-0.5, 0, 1.5])]);
    }

    [Fact]
    public void Any_concentrations_give_an_error_or_shares_that_sum_to_one()
    {
        var pcg = new PCG(0, 1);
        int served = 0;
        for (int i = 0; i < 2000; i++)
        {
            double[] alpha = CatalogChecks.AnyDouble.Array[1 + (i % 10)].Generate(pcg, null, out _);
            if (!alpha.All(a => a >= 0) || alpha.Sum() is not (> 0 and <= 1e308))
            {
                Assert.Equal("alpha", Assert.Throws<ArgumentOutOfRangeException>(() => new Dirichlet(alpha)).ParamName);
                continue;
            }

            double[] values = SameVectors(new Dirichlet(alpha), new Rng(i), new Rng(i), 9);
            Assert.All(values.Chunk(alpha.Length), x => Assert.True(x.Min() >= 0 && Math.Abs(x.Sum() - 1) < 1e-14, string.Join(", ", alpha)));
            served++;
        }

        Assert.InRange(served, 500, 1900);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var dirichlet = new Dirichlet([1, 2, 3]);

        CatalogChecks.RefusesNaN("alpha", nan => new Dirichlet([1, nan]));
        Assert.Throws<ArgumentOutOfRangeException>("alpha", () => new Dirichlet([]));
        Assert.Throws<ArgumentException>("destination", () => dirichlet.Sample(new Rng(1), new double[6]));
        Assert.Throws<ArgumentException>("destination", () => dirichlet.Fill(new Rng(1), new double[7]));
        Assert.Throws<ArgumentOutOfRangeException>("k", () => new Dirichlet(1, 0));
        Assert.Throws<ArgumentException>("x", () => dirichlet.Density([0.5, 0.5]));
    }

    [Fact]
    public void A_stuck_engine_throws() =>
        Assert.Throws<SamplingException>(() => new Dirichlet([1.5, 3]).Fill(new Rng(new StuckSource(GammaTests.AlwaysRejected)), new double[100]));

    private static double[][] Draw(double[] alpha, int count)
    {
        var values = new double[count * alpha.Length];
        new Dirichlet(alpha).Fill(new Rng(1), values);
        return [.. values.Chunk(alpha.Length)];
    }

    private static double[] SameVectors(Dirichlet dirichlet, Rng sampling, Rng filling, int count)
    {
        int dimension = dirichlet.Dimension;
        double[] sampled = new double[count * dimension], filled = new double[count * dimension];
        for (int i = 0; i < count; i++)
        {
            dirichlet.Sample(sampling, sampled.AsSpan(i * dimension, dimension));
        }

        dirichlet.Fill(filling, filled);
        Streams.HaveSameBits(sampled, filled);
        Assert.Equal(sampling.NextUInt64(), filling.NextUInt64());
        return filled;
    }
}
