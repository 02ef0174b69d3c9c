using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using Net = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

public class MultinomialTests
{
    private static readonly double[] Shares = [0.1, 0.6, 0.05, 0.25];

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    [InlineData(5000)]
    public void Each_count_and_each_sum_of_two_is_binomial(int n)
    {
        long[][] vectors = Draw(new Multinomial([2, 12, 1, 5], n));

        Assert.All(vectors, vector => Assert.Equal(n, vector.Sum()));
        for (int i = 0; i < Shares.Length; i++)
        {
            Fit.Passes(BinomialFit(vectors.Select(vector => vector[i]), Shares[i], n));
            for (int j = 0; j < i; j++)
            {
                Fit.Passes(BinomialFit(vectors.Select(vector => vector[i] + vector[j]), Shares[i] + Shares[j], n));
            }
        }
    }

    [Fact]
    public void A_slightly_wrong_weight_does_not_fit() =>
        Fit.Fails(BinomialFit(Draw(new Multinomial([2, 12, 1, 5.2], 50)).Select(vector => vector[3]), 0.25, 50));

    [Fact]
    public void Weights_of_any_size_are_served_and_a_zero_weight_never_comes()
    {
        long[][] vectors = Draw(new Multinomial([0, double.MaxValue, 0, double.MaxValue, Math.ScaleB(double.MaxValue, -60), 0, 0], long.MaxValue));

        Assert.All(vectors, vector => Assert.Equal((0, long.MaxValue), (vector[0] | vector[2] | vector[5] | vector[6], vector.Sum())));
        Fit.Passes(Law.Poisson(4).PValue([.. vectors.Select(vector => (double)vector[4])]));
        CountChecks.HasEvenLowBits(vectors.Select(vector => vector[1]));
        Assert.Equal([7], Draw(new Multinomial([double.Epsilon], 7))[0]);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(ulong.MaxValue, 5)]
    public void A_stuck_engine_gives_an_extreme_vector(ulong word, long first)
    {
        long[] counts = new long[4];
        new Multinomial([1, 0, 3, 0], 5).Sample(new Rng(new StuckSource(word)), counts);

        Assert.Equal([first, 0, 5 - first, 0], counts);
    }

    [Fact]
    public void Fill_and_Sample_read_one_stream_and_allocate_nothing()
    {
        var multinomial = new Multinomial(Shares, 200);
        (Rng filling, Rng sampling, long[] filled, long[] sampled) = (new(3), new(3), new long[1200], new long[1200]);
        multinomial.Fill(filling, filled);
        for (int i = 0; i < sampled.Length; i += 4)
        {
            multinomial.Sample(sampling, sampled.AsSpan(i, 4));
        }

        Assert.Equal(sampled, filled);
        Assert.Equal(sampling.NextUInt64(), filling.NextUInt64());
        Assert.Equal(0, Allocations.AfterFirstUse(() => multinomial.Fill(filling, filled)));
    }

    [Fact]
    public void Density_and_moments_agree_with_the_formulas()
    {
        var multinomial = new Multinomial([2, 12, 1, 5], 50);
        foreach (long[] x in Draw(multinomial).Take(20).Append([50, 0, 0, 0]))
        {
            double expected = MathNet.Numerics.SpecialFunctions.FactorialLn(50) + x.Zip(Shares, (k, p) => (k * Math.Log(p)) - MathNet.Numerics.SpecialFunctions.FactorialLn((int)k)).Sum();
            CountChecks.IsClose(expected, multinomial.LogDensity(x), 1e-12);
            CountChecks.IsClose(Math.Exp(expected), multinomial.Density(x), 1e-11);
        }

        Assert.All(new long[][] { [1, 2, 3, 4], [51, -1, 0, 0], [long.MaxValue, long.MaxValue, 52, 0] }, x => Assert.Equal(0, multinomial.Density(x)));
        Assert.Equal(0, new Multinomial([1, 0], 2).Density([1, 1]));
        Assert.Equal([5, 30, 2.5, 12.5], multinomial.Mean);
        Assert.Equal([4.5, 12, 2.375, 9.375], multinomial.Variance);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var multinomial = new Multinomial(Shares, 5);

        CatalogChecks.RefusesNaN("p", x => new Multinomial([1, x], 3));
        Assert.All(new double[][] { [], [0, 0], [1, -1], [double.PositiveInfinity] }, p => Assert.Throws<ArgumentOutOfRangeException>(nameof(p), () => new Multinomial(p, 3)));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => new Multinomial(Shares, -1));
        Assert.Throws<ArgumentException>("destination", () => multinomial.Sample(new Rng(1), new long[8]));
        Assert.Throws<ArgumentException>("destination", () => multinomial.Fill(new Rng(1), new long[6]));
        Assert.Throws<ArgumentException>("x", () => multinomial.Density([5]));
    }

    private static long[][] Draw(Multinomial multinomial)
    {
        long[] counts = new long[20_000 * multinomial.Dimension];
        multinomial.Fill(new Rng(1), counts);
        return [.. counts.Chunk(multinomial.Dimension)];
    }

    private static double BinomialFit(IEnumerable<long> counts, double p, int n) =>
        new Law(k => Net.Binomial.CDF(p, n, k), 0, n, IsDiscrete: true).PValue([.. counts.Select(k => (double)k)]);
}
