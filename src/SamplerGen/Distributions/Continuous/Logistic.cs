using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The logistic distribution, with CDF 1 / (1 + exp(−(x − mean) / scale)).</summary>
/// <example><code>double x = new Logistic(0, 1).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Logistic : IDistribution<double>
{
    /// <summary>Creates the standard distribution, with parameters 0 and 1.</summary>
    public Logistic()
        : this(0, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="scale">The scale, above 0.</param>
    public Logistic(double mean, double scale)
    {
        Mean = Require.Finite(mean);
        Scale = Require.Positive(scale);
        Require.NoOverflow(scale, Math.Abs(mean) + (scale * UniformRange.LargestLog));
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Variance => Math.PI * Math.PI / 3 * Scale * Scale;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double z = -Math.Abs(x - Mean) / Scale;
        return z - (2 * ScalarMath.Log1P(ScalarMath.Exp(z))) - ScalarMath.Log(Scale);
    }

    private double InverseCdf(double u) => Mean + (Scale * Math.Log(u / (1 - u)));
}
