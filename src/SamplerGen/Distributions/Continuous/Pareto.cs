using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Pareto distribution, with CDF 1 − (scale / x)^shape from the scale on.</summary>
/// <example><code>double x = new Pareto(scale: 2, shape: 3).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Pareto : IDistribution<double>
{
    private readonly double power;

    /// <summary>Creates the distribution.</summary>
    /// <param name="scale">The least value, above 0.</param>
    /// <param name="shape">The shape, above 0.</param>
    public Pareto(double scale, double shape)
    {
        Scale = Require.Positive(scale);
        Shape = Require.Positive(shape);
        power = -1 / shape;
        Require.NoOverflow(shape, scale * ScalarMath.Exp(-power * UniformRange.LargestLog));
    }

    /// <summary>The least value, above 0.</summary>
    public double Scale { get; }

    /// <summary>The shape, above 0.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public double Mean => Shape > 1 ? Scale * (Shape / (Shape - 1)) : double.PositiveInfinity;

    /// <inheritdoc/>
    public double Variance => Shape > 2 ? Scale / (Shape - 1) * (Scale / (Shape - 1)) * (Shape / (Shape - 2)) : double.PositiveInfinity;

    /// <inheritdoc/>
    public double Minimum => Scale;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => x < Scale ? double.NegativeInfinity : ScalarMath.Log(Shape) - ScalarMath.Log(x) - (Shape * ScalarMath.Log(x / Scale));

    // The exponent is positive, so no value rounds to below the scale.
    private double InverseCdf(double u) => Scale * Math.Exp(power * Math.Log(u));
}
