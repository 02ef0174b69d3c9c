using MathNet.Numerics.LinearAlgebra;
using SamplerGen.Distributions;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Catalog;

public sealed class MultivariateNormalTests
{
    private const int Count = 20_000;

    [Theory]
    [InlineData(0)]
    [InlineData(0.8)]
    [InlineData(-0.999999999)]
    public void The_sum_and_difference_of_a_pair_have_their_variances(double correlation)
    {
        double[][] pairs = Draw(new MultivariateNormal([1, -1], new[,] { { 1, correlation }, { correlation, 1 } }));
        double FitOf(double sign, double r) => Law.StandardNormal.PValue([.. pairs.Select(x => (x[0] - 1 + (sign * (x[1] + 1))) / Math.Sqrt(2 + (2 * sign * r)))]);

        Fit.Passes(FitOf(1, correlation));
        Fit.Passes(FitOf(-1, correlation));
        Fit.Fails(FitOf(-1, correlation + (0.25 * (1 - correlation))));
    }

    // The axes differ in scale by up to 1e200. Every projection of a normal vector is normal, and those off its subspace are 0.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(5, 3)]
    [InlineData(8, 8)]
    [InlineData(9, 9)]
    [InlineData(30, 11)]
    public void Badly_scaled_axes_keep_their_covariance_and_their_subspace(int dimension, int rank)
    {
        Matrix<double> root = Matrix<double>.Build.Random(dimension, rank, seed: 1);
        Matrix<double> scales = Matrix<double>.Build.DenseDiagonal(dimension, dimension, i => Math.Pow(10, 100 * ((i % 3) - 1)));
        double[][] vectors = Draw(new MultivariateNormal(new double[dimension], (scales * root).TransposeAndMultiply(scales * root).ToArray()));
        Matrix<double> directions = root.Svd().U;

        for (int j = 0; j < dimension; j++)
        {
            Vector<double> weights = directions.Column(j).PointwiseDivide(scales.Diagonal());
            double[] along = Array.ConvertAll(vectors, x => Vector<double>.Build.Dense(x) * weights);
            double stddev = (directions.Column(j) * root).L2Norm();
            if (j < rank)
            {
                Fit.Passes(Law.StandardNormal.PValue(Array.ConvertAll(along, x => x / stddev)));
            }
            else
            {
                Assert.InRange(along.Max(Math.Abs), 0, 1e-12);
            }
        }
    }

    // A smooth kernel has eigenvalues of every size down to rounding; blocks of ones have repeated eigenvalues and exact zeros.
    [Theory]
    [InlineData(20, 1)]
    [InlineData(6, 1)]
    [InlineData(0.01, 7)]
    [InlineData(1, 120)]
    public void The_factor_of_a_large_singular_covariance_multiplies_back(double width, int block)
    {
        Matrix<double> covariance = Matrix<double>.Build.Dense(120, 120, (i, j) => Math.Exp(-Math.Pow(((i / block) - (j / block)) / width, 2)));
        Matrix<double> factor = Matrix<double>.Build.DenseOfColumnArrays(CovarianceFactor.Of(covariance.ToArray()));

        Assert.InRange(factor.ColumnCount, 1, 119);
        Assert.Equal(0, factor.StrictlyUpperTriangle().L1Norm());
        Assert.InRange((factor.TransposeAndMultiply(factor) - covariance).L2Norm(), 0, 1e-12 * covariance.L2Norm());
    }

    [Fact]
    public void An_axis_without_variance_keeps_its_mean()
    {
        double[][] vectors = Draw(new MultivariateNormal([3, 0], new double[,] { { 0, 0 }, { 0, 1 } }));

        Assert.All(vectors, x => Assert.Equal(3, x[0]));
        Fit.Passes(Law.StandardNormal.PValue([.. vectors.Select(x => x[1])]));
        Assert.Equal([3, 4], Draw(new MultivariateNormal([3, 4], new double[2, 2]))[0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(23)]
    public void Fill_is_repeated_Sample_and_the_density_is_the_textbook_one(int dimension)
    {
        Matrix<double> covariance = Matrix<double>.Build.Dense(dimension, dimension, (i, j) => (i + 1) * (j + 1) * Math.Pow(-0.7, Math.Abs(i - j)));
        Vector<double> mean = Vector<double>.Build.Dense(dimension, i => i + 0.5);
        var normal = new MultivariateNormal(mean.ToArray(), covariance.ToArray());
        (Rng filling, Rng sampling) = (new(1), new(1));
        double[] filled = new double[2100 * dimension], sampled = new double[filled.Length];
        normal.Fill(filling, filled.AsSpan(0, 7 * dimension));
        normal.Fill(filling, filled.AsSpan(7 * dimension));
        for (int at = 0; at < sampled.Length; at += dimension)
        {
            normal.Sample(sampling, sampled.AsSpan(at, dimension));
        }

        Streams.HaveSameBits(sampled, filled);
        Assert.Equal(sampling.NextUInt64(), filling.NextUInt64());
        Assert.Equal(0, Allocations.AfterFirstUse(() => normal.Fill(filling, filled)));
        Assert.Equal(mean, normal.Mean);

        double[] x = sampled[..dimension];
        Vector<double> offset = Vector<double>.Build.Dense(x) - mean;
        double expected = -0.5 * ((offset * covariance.Solve(offset)) + Math.Log((Math.Tau * covariance).Determinant()));
        Assert.Equal(expected, normal.LogDensity(x), 1e-10);
        Assert.Equal(Math.Exp(expected), normal.Density(x), 1e-10 * Math.Exp(expected));
        Assert.Equal(0, normal.Density([.. x.Select(_ => double.PositiveInfinity)]));
    }

    [Fact]
    public void Bad_input_gets_an_error_that_names_the_cause()
    {
        static void Refuses(string cause, double[,] covariance) => Assert.Contains(
            cause, Assert.Throws<ArgumentException>(nameof(covariance), () => new MultivariateNormal(new double[covariance.GetLength(0)], covariance)).Message, StringComparison.Ordinal);
        var singular = new MultivariateNormal([0, 0], new double[,] { { 1, 2 }, { 2, 4 } });

        Refuses("2 by 3", new double[2, 3]);
        Refuses("symmetric", new[,] { { 1e-30, 1e-31 }, { 2e-31, 1e-30 } });
        Refuses("variance at [1, 1]", new[,] { { 1e30, 0 }, { 0, -1e-30 } });
        Refuses("correlation of 2", new double[,] { { 1, 2 }, { 2, 1 } });
        Refuses("semidefinite", new[,] { { 0, 1e-20 }, { 1e-20, 1 } });
        Refuses("eigenvalue", new[,] { { 1e20, -0.6e10, -0.6 }, { -0.6e10, 1, -0.6e-10 }, { -0.6, -0.6e-10, 1e-20 } });
        CatalogChecks.RefusesNaN("mean", nan => new MultivariateNormal([nan], new double[1, 1]));
        CatalogChecks.RefusesNaN("covariance", nan => new MultivariateNormal([0], new[,] { { nan } }));
        Assert.Throws<ArgumentOutOfRangeException>("mean", () => new MultivariateNormal([], new double[0, 0]));
        Assert.Throws<ArgumentException>("destination", () => singular.Sample(new Rng(1), new double[4]));
        Assert.Throws<ArgumentException>("destination", () => singular.Fill(new Rng(1), new double[3]));
        Assert.Contains("rank is 1", Assert.Throws<InvalidOperationException>(() => singular.Density([0, 0])).Message, StringComparison.Ordinal);
    }

    private static double[][] Draw(MultivariateNormal normal)
    {
        double[] values = new double[Count * normal.Dimension];
        normal.Fill(new Rng(1), values);
        return [.. values.Chunk(normal.Dimension)];
    }
}
