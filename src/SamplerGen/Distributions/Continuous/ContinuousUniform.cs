using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The uniform distribution between two bounds.</summary>
/// <example><code>double x = new ContinuousUniform(2, 10).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class ContinuousUniform : IDistribution<double>
{
    private readonly double width;

    /// <summary>Creates the standard distribution, with parameters 0 and 1.</summary>
    public ContinuousUniform()
        : this(0, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="lower">The lower bound.</param>
    /// <param name="upper">The upper bound, not below the lower one.</param>
    public ContinuousUniform(double lower, double upper)
    {
        LowerBound = Require.Finite(lower);
        UpperBound = Require.That(upper, upper >= lower && upper <= double.MaxValue, "must be finite and not below lower");
        width = upper - lower;
        Require.That(upper, double.IsFinite(width), "must lie within the greatest double of lower");
    }

    /// <summary>The lower bound.</summary>
    public double LowerBound { get; }

    /// <summary>The upper bound, not below the lower one.</summary>
    public double UpperBound { get; }

    /// <inheritdoc/>
    public double Mean => LowerBound + (width / 2);

    /// <inheritdoc/>
    public double Variance => width / 12 * width;

    /// <inheritdoc/>
    public double Minimum => LowerBound;

    /// <inheritdoc/>
    public double Maximum => UpperBound;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => x < LowerBound || x > UpperBound ? double.NegativeInfinity : double.IsNaN(x) ? x : -ScalarMath.Log(width);

    // u is below 1 − 2^-54, so the product is below the exact width, and the sum cannot round past the upper bound.
    private double InverseCdf(double u) => LowerBound + (width * u);
}
