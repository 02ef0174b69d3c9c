using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Dirichlet distribution of shares that sum to 1, with density proportional to the product of x[i]^(alpha[i] − 1).</summary>
/// <example><code>new Dirichlet([0.5, 2, 3]).Sample(rng, shares);</code></example>
public sealed class Dirichlet
{
    private const double SumTolerance = 1e-8;

    private readonly double[] alpha;
    private readonly double total;
    private readonly GammaShares shares;

    /// <summary>Creates the distribution.</summary>
    /// <param name="alpha">The concentrations, which are copied: none negative, and at least one above 0. A concentration of 0 has a share of 0.</param>
    public Dirichlet(ReadOnlySpan<double> alpha)
    {
        this.alpha = alpha.ToArray();
        double largest = 0;
        foreach (double value in this.alpha)
        {
            total += Require.NotNegative(value, nameof(alpha));
            largest = Math.Max(largest, value);
        }

        Require.That(total, total is > 0 and <= GammaMath.LargestTotal, "must have a sum above 0 and at most 1e308", nameof(alpha));
        shares = new GammaShares(this.alpha, largest);
    }

    /// <summary>Creates the symmetric distribution.</summary>
    /// <param name="alpha">The concentration of every share, above 0.</param>
    /// <param name="k">The number of shares, at least 1.</param>
    public Dirichlet(double alpha, int k)
        : this(Enumerable.Repeat(Require.Positive(alpha), Require.That(k, k >= 1, "must be at least 1")).ToArray())
    {
    }

    /// <summary>The number of shares in a vector.</summary>
    public int Dimension => alpha.Length;

    /// <summary>The concentrations.</summary>
    public ReadOnlySpan<double> Alpha => alpha;

    /// <summary>The mean of each share, in a new array.</summary>
    public double[] Mean => Array.ConvertAll(alpha, value => value / total);

    /// <summary>The variance of each share, in a new array.</summary>
    public double[] Variance
    {
        get
        {
            // The other concentrations are summed from both sides, since total − alpha[i] can cancel.
            var variances = new double[Dimension];
            for (int i = Dimension - 1; i > 0; i--)
            {
                variances[i - 1] = variances[i] + alpha[i];
            }

            double before = 0;
            for (int i = 0; i < Dimension; before += alpha[i++])
            {
                variances[i] = alpha[i] / total * ((before + variances[i]) / total) / (total + 1);
            }

            return variances;
        }
    }

    /// <summary>Draws one vector.</summary>
    /// <param name="rng">The generator.</param>
    /// <param name="destination">Room for exactly <see cref="Dimension"/> shares.</param>
    public void Sample(Rng rng, Span<double> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        RequireOneVector(destination.Length, nameof(destination));
        shares.Sample(rng, destination);
    }

    /// <summary>Draws vectors end to end, with the bits of as many calls of <see cref="Sample"/>.</summary>
    /// <param name="rng">The generator.</param>
    /// <param name="destination">Room for a whole number of vectors.</param>
    public void Fill(Rng rng, Span<double> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        if (destination.Length % Dimension != 0)
        {
            throw new ArgumentException($"The length must be a multiple of the dimension, {Dimension}, but it is {destination.Length}.", nameof(destination));
        }

        shares.Fill(rng, destination);
    }

    /// <summary>The density of all but one of the shares whose concentration is above 0. It is 0 unless the shares sum to 1 within 1e-8.</summary>
    /// <param name="x">All <see cref="Dimension"/> shares.</param>
    public double Density(ReadOnlySpan<double> x) => ScalarMath.Exp(LogDensity(x));

    /// <summary>The logarithm of <see cref="Density"/>.</summary>
    /// <param name="x">All <see cref="Dimension"/> shares.</param>
    public double LogDensity(ReadOnlySpan<double> x)
    {
        RequireOneVector(x.Length, nameof(x));
        double sum = 0;
        foreach (double share in x)
        {
            sum += share;
        }

        return Math.Abs(sum - 1) > SumTolerance ? double.NegativeInfinity : GammaMath.LogDensityOfShares(alpha, total, x);
    }

    private void RequireOneVector(int length, string name)
    {
        if (length != Dimension)
        {
            throw new ArgumentException($"The length must be the dimension, {Dimension}, but it is {length}.", name);
        }
    }
}
