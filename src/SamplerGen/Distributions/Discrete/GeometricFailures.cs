using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The number of failures before the first success, with mass p (1 − p)^k.</summary>
/// <example><code>long failures = new GeometricFailures(p: 0.2).Sample(rng);</code></example>
public sealed class GeometricFailures : IDistribution<long>
{
    private readonly GeometricDraw draw;

    /// <summary>Creates the distribution.</summary>
    /// <param name="p">The probability of a success, from 4e-18 to 1.</param>
    public GeometricFailures(double p) => (P, draw) = (p, new GeometricDraw(p, Minimum));

    /// <summary>The probability of a success.</summary>
    public double P { get; }

    /// <inheritdoc/>
    public double Mean => (1 - P) / P;

    /// <inheritdoc/>
    public double Variance => (1 - P) / (P * P);

    /// <inheritdoc/>
    public long Minimum => 0;

    /// <inheritdoc/>
    public long Maximum => long.MaxValue;

    /// <inheritdoc/>
    public double Density(long x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(long x) => draw.LogDensity(P, x);

    /// <inheritdoc/>
    public long Sample(Rng rng) => draw.Sample(rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination) => draw.Fill(rng, destination);
}
