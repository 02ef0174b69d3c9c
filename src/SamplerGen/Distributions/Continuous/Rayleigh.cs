using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Rayleigh distribution, with CDF 1 − exp(−x² / (2 · scale²)).</summary>
/// <example><code>double x = new Rayleigh(scale: 1).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Rayleigh : IDistribution<double>
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="scale">The scale, above 0.</param>
    public Rayleigh(double scale)
    {
        Scale = Require.Positive(scale);
        Require.NoOverflow(scale, scale * Math.Sqrt(2 * UniformRange.LargestLog));
    }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Mean => Scale * Math.Sqrt(Math.PI / 2);

    /// <inheritdoc/>
    public double Variance => (2 - (Math.PI / 2)) * Scale * Scale;

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double z = x / Scale;
        return x < 0 || double.IsPositiveInfinity(z) ? double.NegativeInfinity : ScalarMath.Log(z) - (z * z / 2) - ScalarMath.Log(Scale);
    }

    private double InverseCdf(double u) => Scale * Math.Sqrt(-2 * Math.Log(u));
}
