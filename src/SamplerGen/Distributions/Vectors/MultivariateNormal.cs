using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The multivariate normal distribution: mean + LZ, where LLᵀ is the covariance and Z is standard normal.</summary>
/// <example><code>
/// var normal = new MultivariateNormal([0, 0], new[,] { { 1, 0.8 }, { 0.8, 1 } });
/// Span&lt;double&gt; point = stackalloc double[2];
/// normal.Sample(rng, point);
/// </code></example>
public sealed class MultivariateNormal
{
    // The values that are drawn and then transformed while they are in the cache.
    private const int Batch = 2048;

    // Up to this dimension the columns are too short for vectors, and each step runs across a batch instead.
    private const int SmallDimension = 8;

    private const int LargestOnStack = 512;

    private readonly double[] mean;
    private readonly double[][] columns;
    private readonly double logPeak;

    /// <summary>Creates the distribution, in time cubic in the dimension. The arguments are copied.</summary>
    /// <param name="mean">The mean, with at least one entry.</param>
    /// <param name="covariance">A symmetric, positive semidefinite matrix. If it is singular, the vectors lie in a subspace through the mean.</param>
    /// <exception cref="ArgumentException">The covariance has the wrong size, is not symmetric, or is indefinite.</exception>
    public MultivariateNormal(ReadOnlySpan<double> mean, double[,] covariance)
    {
        ArgumentNullException.ThrowIfNull(covariance);
        Require.That(mean.Length, mean.Length > 0, "must have a positive length", nameof(mean));
        foreach (double entry in mean)
        {
            Require.That(entry, double.IsFinite(entry), "must have finite entries", nameof(mean));
        }

        (int height, int width) = (covariance.GetLength(0), covariance.GetLength(1));
        if (height != mean.Length || width != mean.Length)
        {
            throw new ArgumentException($"covariance must be {mean.Length} by {mean.Length} to match the mean, but it is {height} by {width}.", nameof(covariance));
        }

        this.mean = mean.ToArray();
        columns = CovarianceFactor.Of(covariance);
        for (int j = 0; j < columns.Length; j++)
        {
            logPeak -= ScalarMath.Log(Math.Abs(columns[j][j])) + NormalCurve.LogSqrtTwoPi;
        }
    }

    /// <summary>The number of entries in a vector.</summary>
    public int Dimension => mean.Length;

    /// <summary>The mean, in a new array.</summary>
    public double[] Mean => [.. mean];

    /// <summary>Draws one vector.</summary>
    /// <param name="rng">The source of randomness.</param>
    /// <param name="destination">Where the vector goes. Its length is <see cref="Dimension"/>.</param>
    public void Sample(Rng rng, Span<double> destination)
    {
        RequireOneVector(destination.Length, nameof(destination));
        StandardNormal.Fill(rng, destination);
        Transform(destination);
    }

    /// <summary>Draws vectors end to end: those that as many calls of <see cref="Sample"/> would give.</summary>
    /// <param name="rng">The source of randomness.</param>
    /// <param name="destination">Where the vectors go. Its length is a multiple of <see cref="Dimension"/>.</param>
    public void Fill(Rng rng, Span<double> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        if (destination.Length % Dimension != 0)
        {
            throw new ArgumentException($"destination must hold whole vectors of {Dimension} entries, but its length is {destination.Length}.", nameof(destination));
        }

        int step = Dimension <= SmallDimension ? Batch / Dimension * Dimension : Dimension;
        while (!destination.IsEmpty)
        {
            Span<double> batch = destination[..Math.Min(step, destination.Length)];
            StandardNormal.Fill(rng, batch);
            Transform(batch);
            destination = destination[batch.Length..];
        }
    }

    /// <summary>The density at a vector.</summary>
    /// <param name="x">A vector of length <see cref="Dimension"/>.</param>
    /// <exception cref="InvalidOperationException">The covariance is singular, so there is no density.</exception>
    public double Density(ReadOnlySpan<double> x) => ScalarMath.Exp(LogDensity(x));

    /// <summary>The natural logarithm of the density at a vector.</summary>
    /// <inheritdoc cref="Density"/>
    public double LogDensity(ReadOnlySpan<double> x)
    {
        RequireOneVector(x.Length, nameof(x));
        if (columns.Length < Dimension)
        {
            throw new InvalidOperationException($"There is no density, because the covariance is singular: its rank is {columns.Length} in {Dimension} dimensions.");
        }

        Span<double> rest = Dimension <= LargestOnStack ? stackalloc double[Dimension] : new double[Dimension];
        x.CopyTo(rest);
        LinearAlgebra.AddMultiple(rest, mean, -1);
        double square = 0;
        for (int j = 0; j < Dimension && double.IsFinite(square); j++)
        {
            double z = rest[j] / columns[j][j];
            LinearAlgebra.AddMultiple(rest[(j + 1)..], columns[j].AsSpan(j + 1), -z);
            square += z * z;
        }

        return logPeak - (square / 2);
    }

    // Turns standard normal vectors into ours in place. From the last column down, no entry is changed before it is read.
    private void Transform(Span<double> vectors)
    {
        int n = Dimension;
        for (int j = n - 1; j >= 0; j--)
        {
            double[]? column = j < columns.Length ? columns[j] : null;
            if (column is not null && n > SmallDimension)
            {
                LinearAlgebra.AddMultiple(vectors[(j + 1)..], column.AsSpan(j + 1), vectors[j]);
            }
            else if (column is not null)
            {
                for (int i = j + 1; i < n; i++)
                {
                    double entry = column[i];
                    for (int at = 0; at < vectors.Length; at += n)
                    {
                        vectors[at + i] += entry * vectors[at + j];
                    }
                }
            }

            double diagonal = column is null ? 0 : column[j];
            for (int at = j; at < vectors.Length; at += n)
            {
                vectors[at] *= diagonal;
            }
        }

        for (int i = 0; i < n; i++)
        {
            double shift = mean[i];
            for (int at = i; at < vectors.Length; at += n)
            {
                vectors[at] += shift;
            }
        }
    }

    private void RequireOneVector(int length, string name)
    {
        if (length != Dimension)
        {
            throw new ArgumentException($"{name} must have {Dimension} entries, but it has {length}.", name);
        }
    }
}
