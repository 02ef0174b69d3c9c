using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Laplace distribution, with density exp(−|x − location| / scale) / (2 · scale).</summary>
/// <example><code>double x = new Laplace(0, 1).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Laplace : IDistribution<double>
{
    /// <summary>Creates the standard distribution, with parameters 0 and 1.</summary>
    public Laplace()
        : this(0, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The location.</param>
    /// <param name="scale">The scale, above 0.</param>
    public Laplace(double location, double scale)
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
    public double Mean => Location;

    /// <inheritdoc/>
    public double Variance => 2 * Scale * Scale;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => (-Math.Abs(x - Location) / Scale) - ScalarMath.Log(2 * Scale);

    private double InverseCdf(double u) => Location + Math.CopySign(Scale * Math.Log(1 - Math.Abs((2 * u) - 1)), u - 0.5);
}
