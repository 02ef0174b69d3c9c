using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Cauchy distribution, with density 1 / (π · scale · (1 + z²)) for z = (x − location) / scale.</summary>
/// <example><code>double x = new Cauchy(0, 1).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Cauchy : IDistribution<double>
{
    /// <summary>Creates the standard distribution, with parameters 0 and 1.</summary>
    public Cauchy()
        : this(0, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The location.</param>
    /// <param name="scale">The scale, above 0.</param>
    public Cauchy(double location, double scale)
    {
        Location = Require.Finite(location);
        Scale = Require.Positive(scale);
        Require.NoOverflow(scale, Math.Abs(location) + (scale * UniformRange.LargestReciprocal));
    }

    /// <summary>The location.</summary>
    public double Location { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Mean => double.NaN;

    /// <inheritdoc/>
    public double Variance => double.NaN;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => -ScalarMath.Log(Math.PI) - ScalarMath.Log(Scale) - (2 * ScalarMath.Log(ScalarMath.Hypot(1, (x - Location) / Scale)));

    private double InverseCdf(double u) => Location + (Scale * double.TanPi(u - 0.5));
}
