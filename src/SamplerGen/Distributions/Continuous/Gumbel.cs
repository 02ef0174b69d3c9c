using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Gumbel distribution of maxima, with CDF exp(−exp(−(x − location) / scale)).</summary>
/// <example><code>double x = new Gumbel(0, 1).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Gumbel : IDistribution<double>
{
    private const double EulerGamma = 0.5772156649015329;

    /// <summary>Creates the standard distribution, with parameters 0 and 1.</summary>
    public Gumbel()
        : this(0, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The location.</param>
    /// <param name="scale">The scale, above 0.</param>
    public Gumbel(double location, double scale)
    {
        Location = Require.Finite(location);
        Scale = Require.Positive(scale);
        Require.NoOverflow(scale, Math.Abs(location) + (scale * UniformRange.LargestLog));
    }

    /// <summary>The location.</summary>
    public double Location { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Mean => Location + (EulerGamma * Scale);

    /// <inheritdoc/>
    public double Variance => Math.PI * Math.PI / 6 * Scale * Scale;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double z = (x - Location) / Scale;
        return double.IsNegativeInfinity(z) ? z : -z - ScalarMath.Exp(-z) - ScalarMath.Log(Scale);
    }

    private double InverseCdf(double u) => Location - (Scale * Math.Log(-Math.Log(u)));
}
