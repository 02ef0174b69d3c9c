namespace SamplerGen.Distributions;

/// <summary>The Poisson distribution, with mass lambda^k · e^−lambda / k!.</summary>
/// <example><code>long arrivals = new Poisson(lambda: 4).Sample(rng);</code></example>
public sealed class Poisson : IDistribution<long>
{
    private readonly PoissonDraw draw;

    /// <summary>Creates the distribution.</summary>
    /// <param name="lambda">The mean, from 0 to 9.223372e18.</param>
    public Poisson(double lambda)
    {
        Lambda = Require.NotNegative(lambda);
        Require.That(lambda, lambda <= PoissonDraw.LargestMean, "must be at most 9.223372e18, to keep the values within the range of a long");
        draw = new PoissonDraw(lambda);
    }

    /// <summary>The mean.</summary>
    public double Lambda { get; }

    /// <inheritdoc/>
    public double Mean => Lambda;

    /// <inheritdoc/>
    public double Variance => Lambda;

    /// <inheritdoc/>
    public long Minimum => 0;

    /// <inheritdoc/>
    public long Maximum => long.MaxValue;

    /// <inheritdoc/>
    public double Density(long x) => draw.Mass(x).Value;

    /// <inheritdoc/>
    public double LogDensity(long x) => draw.Mass(x).Log;

    /// <inheritdoc/>
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return draw.Sample(rng);
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination) => draw.Fill(rng, destination);
}
